import { Button, ROLES } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { type Action, BUYS, PICKS } from "./input/actions.ts";
import { Controls } from "./input/controls.ts";
import { pollGamepad } from "./input/gamepad.ts";
import { listenToKeyboard } from "./input/keyboard.ts";
import { Pilot } from "./input/pilot.ts";
import { listenToPointer } from "./input/pointer.ts";
import { memberOf } from "./input/targets.ts";
import type { Failure } from "./net/dial.ts";
import type { Listener, Session } from "./net/session.ts";
import { holdTicket } from "./net/tickets.ts";
import { Renderer } from "./render/renderer.ts";
import { changeSettings, settings } from "./settings.ts";
import { Sound } from "./sound/sound.ts";
import { awaitedRivals } from "./ui/banner.ts";
import { byId, changeDetector } from "./ui/dom.ts";
import { Hud } from "./ui/hud.ts";
import { openInvite } from "./ui/invite.ts";
import { openMenu } from "./ui/menu.ts";

const NOTE_EVERY_MS = 15_000;

/** One visit to a party: it joins the session to the controls, the canvas and the page. */
export class Play implements Listener {
  private readonly session: Session;
  private readonly onExit: (failure?: Failure) => void;
  private readonly controls = new Controls();
  private readonly renderer = new Renderer(byId("view"));
  private readonly sound = new Sound();
  private readonly ended = new AbortController();
  private readonly pilot: Pilot;
  private readonly hud: Hud;
  private readonly partyChanged = changeDetector();
  private percept: Percept | undefined;
  private frameAt = 0;

  constructor(session: Session, onExit: (failure?: Failure) => void) {
    this.session = session;
    this.onExit = onExit;
    this.pilot = new Pilot(session, this.controls);
    this.hud = new Hud(session, this.controls);
    session.listener = this;
    byId("game").hidden = false;
    this.listen(this.ended.signal);
    requestAnimationFrame(this.frame);
  }

  onPercept(percept: Percept): void {
    const now = performance.now();
    this.percept = percept;
    this.renderer.onPercept(percept, now);
    this.hud.update(percept, now);
    this.sound.onPercept(percept);
    this.noteParty(percept);
  }

  onTrouble(text: string): void {
    this.hud.showTrouble(text);
  }

  onEnd(failure?: Failure): void {
    this.ended.abort();
    this.session.leave();
    this.sound.close();
    for (const dialog of document.querySelectorAll("dialog")) dialog.close();
    byId("game").hidden = true;
    this.onExit(failure);
  }

  private readonly frame = (now: number): void => {
    if (this.ended.signal.aborted) return;
    requestAnimationFrame(this.frame);
    const elapsedMs = now - this.frameAt;
    this.frameAt = now;
    // A replay covers the whole page.
    if (!this.percept || document.querySelector("#replay[open]")) return;
    pollGamepad(this.controls, this.onArrow);
    if (this.controls.isCreeping()) this.hud.camp.noteTried("creep");
    this.steer(this.percept);
    this.renderer.draw(this.percept, now, elapsedMs);
  };

  private readonly onArrow = (way: number): void => {
    if (this.percept?.offers.length) this.controls.onPress(PICKS[way + 1]);
    else if (!this.hud.cursor.push(way) && way !== 0) this.controls.onPress(way < 0 ? "lens" : "pour");
  };

  /** For the start page's list of parties to go back to. */
  private noteParty(percept: Percept): void {
    const { scene, self, roster } = percept;
    const { ticket } = this.session;
    const role = memberOf(percept, self.id)?.role ?? ticket.role;
    const others = roster.filter(({ id, bot }) => id !== self.id && !bot).map(({ name }) => name);
    const place = scene.mode === "rivals" ? "Rivals" : scene.floorName;
    const where = scene.phase === "playing" ? place : `${place} (${scene.phase})`;
    if (this.partyChanged([role, others, where, Math.floor(Date.now() / NOTE_EVERY_MS)]))
      holdTicket(Object.assign(ticket, { role, seen: { at: Date.now(), where, others } }));
  }

  private steer(percept: Percept): void {
    const { pilot, controls, renderer } = this;
    const at = pilot.update(percept, performance.now(), controls.pointer && renderer.camera.spotAt(controls.pointer));
    renderer.puppets.lead(at, pilot.aim, pilot.stepMs);
  }

  private listen(signal: AbortSignal): void {
    const { controls, session } = this;
    const letGo = (): void => {
      controls.releaseAll();
      // A hidden page gets no frames, so the server is told at once.
      if (this.percept) this.steer(this.percept);
    };
    controls.onPress = (action) => this.percept && this.act(action, this.percept);
    listenToKeyboard(controls, signal);
    listenToPointer(controls, byId("view"), byId("stick"), signal);
    addEventListener("blur", letGo, { signal });
    document.addEventListener("visibilitychange", letGo, { signal });
    document.addEventListener("focusin", ({ target }) => (target as Element).closest("input, dialog") && letGo(), {
      signal,
    });
    for (const type of ["keydown", "pointerup"]) addEventListener(type, () => this.sound.wake(), { signal });
    const buttons: Record<string, Action> = {
      "open-chat": "chat",
      "open-menu": "menu",
      "map-button": "map",
      stay: "stay",
      "give-up": "stay",
      "go-on": "stay",
    };
    for (const [id, action] of Object.entries(buttons)) byId(id).onclick = () => controls.onPress(action);
    byId("invite").onclick = () => openInvite((command) => session.command(command));
    byId("again").onclick = () => session.command({ type: "again" });
    byId("leave").onclick = byId("ending-leave").onclick = () => this.onEnd();
    byId("menu").onclose = byId("resume").onclick = () => session.command({ type: "pause", paused: false });
  }

  private act(action: Action, percept: Percept): void {
    const { pilot, session } = this;
    const { self, scene } = percept;
    const remove = (hero: number): void => session.command({ type: "remove", hero });
    const spot = pilot.target ?? self;
    if (!scene.paused) this.hud.camp.noteTried(action);
    // A gamepad cannot reach the end screen's button.
    if (action === "pause" && scene.phase !== "playing") session.command({ type: "again" });
    else if (action in Button) pilot.push(Button[action as keyof typeof Button]);
    else if (action === "shutter") pilot.toggleLantern("shuttered", percept);
    else if (action === "beam") pilot.toggleLantern("beam", percept);
    else if (action === "stay" && scene.lastHope > 0) session.command({ type: "giveUp" });
    else if (action === "stay" && awaitedRivals(percept).length > 0) session.command({ type: "start" });
    else if (action === "call" || action === "stay") session.command({ type: action });
    else if (action === "ping") session.command({ type: "ping", x: Math.round(spot.x), y: Math.round(spot.y) });
    else if (PICKS.includes(action) && scene.camp && percept.offers.length === 0)
      session.command({ type: "class", role: ROLES[PICKS.indexOf(action)] });
    else if (PICKS.includes(action)) session.command({ type: "pick", offer: PICKS.indexOf(action) });
    else if (BUYS.includes(action) && percept.wares.length > 0 && percept.offers.length === 0)
      session.command({ type: "buy", ware: BUYS.indexOf(action), price: percept.wares[BUYS.indexOf(action)]?.price });
    else if (action === "pause") session.command({ type: "pause", paused: !scene.paused });
    else if (action === "map") byId("corner").classList.toggle("large");
    else if (action === "wire") changeSettings({ showWire: !settings.showWire });
    else if (action === "chat") this.hud.chat.open();
    else if (action === "menu") {
      // The server grants a pause only to a player who is alone.
      session.command({ type: "pause", paused: true });
      openMenu(percept, remove);
    }
  }
}
