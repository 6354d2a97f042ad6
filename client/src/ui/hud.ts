import type { Command } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import type { Controls } from "../input/controls.ts";
import { controlLabel, device } from "../input/device.ts";
import type { Session } from "../net/session.ts";
import { Chart } from "../render/chart.ts";
import { settings } from "../settings.ts";
import { awaitedRivals, bannerFor } from "./banner.ts";
import { Belt } from "./belt.ts";
import { Camp, hasFreeSeat } from "./camp.ts";
import { Chat } from "./chat.ts";
import { Choices } from "./choices.ts";
import { byId, changeDetector, setText } from "./dom.ts";
import { updateEnding } from "./ending.ts";
import { Gauges } from "./gauges.ts";
import { Hints } from "./hints.ts";
import { updateInvite } from "./invite.ts";
import { Match } from "./match.ts";
import { PadCursor } from "./pad-cursor.ts";
import { Panel } from "./panel.ts";
import { Roster } from "./roster.ts";
import { signScrolling } from "./scrolling.ts";

const CHART_EVERY_MS = 200;
const TITLE_MS = 3500;
const RULE_MS = 9000;

// Asking the map for its width on each draw would make the browser lay the page out there and then.
let mapWidthCss = 0;
new ResizeObserver(([{ contentRect }]) => {
  mapWidthCss = contentRect.width;
}).observe(byId("map"));

for (const id of ["panel", "stories", "ending", "menu", "invite-dialog"]) signScrolling(byId(id));
// So that keys can scroll them. Not every browser lets a box with no button in it take the focus.
for (const id of ["stories", "standings"]) byId(id).tabIndex = 0;

/** All the HTML over the canvas. */
export class Hud {
  readonly chat: Chat;
  readonly camp: Camp;
  readonly cursor = new PadCursor();
  private readonly session: Session;
  private readonly match = new Match();
  private readonly parts: { update(percept: Percept, now: number): void }[];
  private readonly chart = new Chart(byId("map"));
  private readonly floorChanged = changeDetector();
  private readonly doorChanged = changeDetector();
  private charted: { at: number; memory?: Percept["memory"] } = { at: 0 };
  private arrivedAt = 0;
  private meter = { at: 0, bytes: 0, eachSecond: 0 };

  constructor(session: Session, controls: Controls) {
    const command = (sent: Command): void => session.command(sent);
    this.session = session;
    byId("menu-replay").replaceChildren();
    this.chat = new Chat((text) => command({ type: "chat", text }));
    this.camp = new Camp(command);
    const own = [new Gauges(), new Belt(controls), new Roster(), new Hints(controls), new Choices(command)];
    this.parts = [...own, this.chat, this.camp, this.match, new Panel(), this.cursor];
  }

  showTrouble(text: string): void {
    setText(byId("banner"), text);
  }

  update(percept: Percept, now: number): void {
    const { scene, self, memory } = percept;
    const { code } = this.session.ticket;
    for (const part of this.parts) part.update(percept, now);
    if (this.floorChanged([scene.depth, scene.phase, scene.camp])) this.arrivedAt = now;
    // The first floor is announced as the camp is left, which has enough to read.
    const here = scene.phase === "playing" && scene.mode === "coop" && !scene.camp ? now - this.arrivedAt : Infinity;
    const news = (!scene.paused && this.match.banner) || bannerFor(percept);
    setText(byId("banner"), news || (here < TITLE_MS ? scene.floorName : ""));
    byId("banner").classList.toggle("title", !news);
    setText(byId("rule"), here < RULE_MS && !news ? scene.rule : "");
    byId("stay").hidden = scene.countdown === 0 || !self.mayCallOff;
    byId("give-up").hidden = scene.lastHope === 0;
    byId("go-on").hidden = awaitedRivals(percept).length === 0;
    for (const id of ["stay", "give-up", "go-on"]) setText(byId(id).lastElementChild as Element, controlLabel("stay"));
    byId("resume").hidden = !scene.paused || !byId("go-on").hidden;
    setText(byId("resume").lastElementChild as Element, controlLabel("pause"));
    document.body.classList.toggle("pad", device() === "pad");
    document.body.classList.toggle("still", settings.reducedMotion);
    updateEnding(percept, code);
    const door = [scene.locked, scene.invite, scene.founder, scene.watchLink, scene.watchWithdrawn, scene.watchers];
    if (this.doorChanged([door, hasFreeSeat(percept)]))
      updateInvite(code, percept, (sent) => this.session.command(sent));
    this.updateWire(percept, now);
    if (memory === this.charted.memory && now - this.charted.at < CHART_EVERY_MS) return;
    this.charted = { at: now, memory };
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
