import { LONGEST_CHAT } from "@lanternfall/shared/protocol/messages.ts";
import type { Member, Percept } from "@lanternfall/shared/protocol/percept.ts";
import { byId, element, typed } from "./dom.ts";
import { nameOf } from "./roster.ts";

const LINES_KEPT = 8;

/** A notice is one string, in which a name that is written right to left would carry the words beside it along. */
function withNamesApart(text: string, roster: Member[]): (Node | string)[] {
  const names = roster.map(({ name }) => name).sort((a, b) => b.length - a.length);
  const name = names.find((other) => other !== "" && text.includes(other));
  if (name === undefined) return [text];
  return text.split(name).flatMap((part, i) => [...(i > 0 ? [typed(name)] : []), ...withNamesApart(part, roster)]);
}

export class Chat {
  private readonly form = byId<HTMLFormElement>("chat-form");
  private readonly field = byId<HTMLInputElement>("chat");
  private readonly log = byId("log");

  constructor(say: (text: string) => void) {
    const { form, field } = this;
    this.log.replaceChildren();
    field.maxLength = LONGEST_CHAT;
    form.onsubmit = (event): void => {
      event.preventDefault();
      if (field.value.trim() !== "") say(field.value);
      field.value = "";
      field.blur();
    };
    field.onkeydown = (event): void => {
      if (event.key !== "Escape" || event.isComposing) return;
      event.preventDefault();
      field.blur();
    };
    field.onblur = (): void => {
      form.hidden = true;
    };
  }

  open(): void {
    this.form.hidden = false;
    this.field.focus();
  }

  update({ events, roster, scene }: Percept): void {
    const hearers = scene.mode === "coop" ? "the party" : scene.match === "round" ? "your team" : "everyone";
    if (this.field.placeholder !== `Say to ${hearers}`)
      this.field.placeholder = this.field.ariaLabel = `Say to ${hearers}`;
    byId("open-chat").hidden = scene.match === "round" && !scene.teams;
    for (const event of events) {
      if (event.type === "chat")
        this.log.append(element("li", {}, nameOf(roster.find(({ id }) => id === event.hero)), ": ", typed(event.text)));
      if (event.type === "notice")
        this.log.append(element("li", { className: "notice" }, ...withNamesApart(event.text, roster)));
    }
    while (this.log.childElementCount > LINES_KEPT) this.log.firstElementChild?.remove();
  }
}
