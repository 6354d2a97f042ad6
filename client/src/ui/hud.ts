import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { keyLabel } from "../input/bindings.ts";
import type { Controls } from "../input/controls.ts";
import type { Session } from "../net/session.ts";
import { Chart } from "../render/chart.ts";
import { settings } from "../settings.ts";
import { Belt } from "./belt.ts";
import { Chat } from "./chat.ts";
import { byId, changeDetector, element, setText } from "./dom.ts";
import { updateEnding } from "./ending.ts";
import { Hints, isTouch } from "./hints.ts";
import { updateInvite } from "./invite.ts";
import { Roster } from "./roster.ts";

const CHART_EVERY_MS = 200;
const TITLE_MS = 3500;

function bannerFor({ scene, self, roster }: Percept): string {
  if (scene.paused) return "Paused";
  if (scene.countdown > 0) return `The party goes down in ${scene.countdown}`;
  const standing = roster.filter(({ status }) => status === "up");
  if (scene.phase === "playing" && standing.length > 0 && !standing.some(({ connected }) => connected)) {
    const awaited = standing.map(({ name }) => `\u2068${name}\u2069`).join(" or ");
    return `Waiting for ${awaited} to reconnect${scene.lastHope > 0 ? `. The run ends in ${scene.lastHope}` : ""}`;
  }
  if (self.status === "down") return "You are down. Crawl to a friend, or call out.";
  if (self.status !== "watching") return "";
  return `Watching \u2068${roster.find(({ id }) => id === self.watching)?.name ?? "the dark"}\u2069 until the next stairs`;
}

// Asking the map for its width on each draw would make the browser lay the page out there and then.
let mapWidthCss = 0;
new ResizeObserver(([{ contentRect }]) => {
  mapWidthCss = contentRect.width;
}).observe(byId("map"));

/** All the HTML over the canvas. */
export class Hud {
  readonly chat: Chat;
  private readonly session: Session;
  private readonly belt: Belt;
  private readonly roster = new Roster();
  private readonly hints = new Hints();
  private readonly chart = new Chart(byId("map"));
  private readonly offersChanged = changeDetector();
  private readonly floorChanged = changeDetector();
  private readonly doorChanged = changeDetector();
  private chartAt = 0;
  private titleUntil = 0;
  private meter = { at: 0, bytes: 0, eachSecond: 0 };

  constructor(session: Session, controls: Controls) {
    this.session = session;
    this.belt = new Belt(session.ticket.role, controls);
    this.chat = new Chat((text) => session.command({ type: "chat", text }));
  }

  showTrouble(text: string): void {
    setText(byId("banner"), text);
  }

  update(percept: Percept, now: number): void {
    const { scene, self, offers } = percept;
    if (this.floorChanged(scene.depth)) this.titleUntil = now + TITLE_MS;
    setText(byId("banner"), bannerFor(percept) || (now < this.titleUntil ? scene.floorName : ""));
    setText(byId("floor-name"), `${scene.floorName} · ${self.gold} gold`);
    byId("stay").hidden = scene.countdown === 0 || !self.mayCallOff;
    byId("give-up").hidden = scene.lastHope === 0;
    setText(byId("give-up"), isTouch() ? "End the run" : `End the run (${keyLabel("stay")})`);
    document.body.classList.toggle("still", settings.reducedMotion);
    this.belt.update(self);
    this.roster.update(percept);
    this.chat.update(percept);
    this.hints.update(percept, now);
    updateEnding(percept);
    if (this.doorChanged([scene.locked, scene.invite, scene.founder])) updateInvite(this.session.ticket.code, percept);
    this.updateWire(percept, now);
    if (this.offersChanged(offers)) {
      byId("offers").replaceChildren(
        ...offers.map(({ name, text }, offer) =>
          element(
            "button",
            { type: "button", onclick: () => this.session.command({ type: "pick", offer }) },
            element("b", {}, `${keyLabel((["pick1", "pick2", "pick3"] as const)[offer])} · ${name}`),
            element("small", {}, text),
          ),
        ),
      );
    }
    if (now - this.chartAt < CHART_EVERY_MS) return;
    this.chartAt = now;
    this.chart.draw(percept, mapWidthCss);
  }

  private updateWire({ self, cells, memory, things }: Percept, now: number): void {
    const { receivedBytes, pace } = this.session;
    if (now - this.meter.at >= 1000)
      this.meter = {
        at: now,
        bytes: receivedBytes,
        eachSecond: ((receivedBytes - this.meter.bytes) * 1000) / (now - this.meter.at),
      };
    byId("wire").hidden = !settings.showWire;
    if (!settings.showWire) return;
    let known = 0;
    memory.forEach(() => void known++);
    const lines = [
      "What the server sent",
      `${Math.round(this.meter.eachSecond)} bytes a second`,
      `${Math.round(pace.roundTripMs)} ms round trip`,
      `you are at ${self.x},${self.y}`,
      `${cells.count} cells perceived, ${known} known`,
      ...things.map(({ handle, kind, x, y }) => `#${handle} ${kind} at ${x},${y}`),
    ];
    setText(byId("wire"), lines.join("\n"));
  }
}
