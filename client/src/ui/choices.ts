import type { Command } from "@lanternfall/shared/protocol/messages.ts";
import type { Offer, Percept } from "@lanternfall/shared/protocol/percept.ts";
import { type Action, BUYS, PICKS } from "../input/actions.ts";
import { controlLabel, device } from "../input/device.ts";
import { button, byId, changeDetector, element } from "./dom.ts";
import { icon } from "./icon.ts";

/** A double click, or a blow that was meant for the ground there, must not land on a card that has just appeared. */
const SETTLE_MS = 400;

function card({ name, text }: Offer, action: Action | undefined, onclick: () => void): HTMLButtonElement {
  const title = element("b", {}, element("kbd", {}, action ? controlLabel(action) : ""), name);
  return button(onclick, title, element("small", {}, text));
}

/** The upgrades on offer, and after them the shrine's wares. */
export class Choices {
  private readonly command: (command: Command) => void;
  private readonly changed = changeDetector();
  private readonly cardsChanged = changeDetector();
  private settling = 0;

  constructor(command: (command: Command) => void) {
    this.command = (sent): void => {
      command(sent);
      this.settle();
    };
  }

  update({ offers, wares }: Percept): void {
    if (!this.changed([offers, wares, device()])) return;
    if (this.cardsChanged([offers, wares.length])) this.settle();
    const upgrades = offers.map((offer, index) =>
      card(offer, PICKS[index], () => this.command({ type: "pick", offer: index })),
    );
    const goods = wares.map((ware, index) => {
      const made = card(
        ware,
        BUYS[index],
        () => ware.refusal || this.command({ type: "buy", ware: index, price: ware.price }),
      );
      const price = element(
        "data",
        {},
        icon("gold"),
        String(ware.price),
        element("span", { className: "unseen" }, " gold"),
      );
      made.firstElementChild?.append(price);
      if (ware.refusal) made.append(element("em", {}, ware.refusal));
      made.ariaDisabled = String(ware.refusal !== "");
      return made;
    });
    const lists = [
      ["offers", wares.length > 0 ? "Choose an upgrade, then visit the shrine" : "Choose an upgrade", upgrades],
      ["wares", "The shrine sells", upgrades.length > 0 ? [] : goods],
    ] as const;
    for (const [id, title, cards] of lists)
      byId(id).replaceChildren(...(cards.length > 0 ? [element("h2", {}, title), ...cards] : []));
  }

  private settle(): void {
    const setInert = (inert: boolean): void => {
      byId("offers").inert = byId("wares").inert = inert;
    };
    setInert(true);
    clearTimeout(this.settling);
    this.settling = window.setTimeout(setInert, SETTLE_MS, false);
  }
}
