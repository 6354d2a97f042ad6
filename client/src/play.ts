import { Button, type Lantern } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import type { Action } from "./input/actions.ts";
import { Controls } from "./input/controls.ts";
import { pollGamepad } from "./input/gamepad.ts";
import { listenToKeyboard } from "./input/keyboard.ts";
import { Pilot } from "./input/pilot.ts";
import { listenToPointer } from "./input/pointer.ts";
import type { Failure } from "./net/dial.ts";
import type { Listener, Session } from "./net/session.ts";
import { Renderer } from "./render/renderer.ts";
import { changeSettings, settings } from "./settings.ts";
import { byId } from "./ui/dom.ts";
import { Hud } from "./ui/hud.ts";
import { openInvite, updateInvite } from "./ui/invite.ts";
import { openMenu } from "./ui/menu.ts";
import { Sound } from "./ui/sound.ts";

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
    if (!this.percept) return;
    pollGamepad(this.controls);
    this.steer(this.percept);
    this.renderer.draw(this.percept, now, elapsedMs);
  };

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
    // A button that kept the focus after a click would take the next Space or Enter.
    byId("game").addEventListener(
      "mousedown",
      (event) => (event.target as Element).closest("button") && event.preventDefault(),
      { signal },
    );
    const buttons: Record<string, Action> = {
      "open-chat": "chat",
      "open-menu": "menu",
      "map-button": "map",
      stay: "stay",
      "give-up": "stay",
    };
    for (const [id, action] of Object.entries(buttons)) byId(id).onclick = () => controls.onPress(action);
    byId("invite").onclick = () => {
      if (this.percept) updateInvite(session.ticket.code, this.percept);
      openInvite((command) => session.command(command));
    };
    byId("again").onclick = () => session.command({ type: "again" });
    byId("leave").onclick = byId("ending-leave").onclick = () => this.onEnd();
    byId("menu").onclose = () => session.command({ type: "pause", paused: false });
  }

  private act(action: Action, percept: Percept): void {
    const { pilot, session } = this;
    const { self, scene } = percept;
    const toggle = (lantern: Lantern): void => pilot.setLantern(self.lantern === lantern ? "open" : lantern);
    const remove = (hero: number): void => session.command({ type: "remove", hero });
    const spot = pilot.target ?? self;
    // A gamepad cannot reach the end screen's button.
    if (action === "pause" && scene.phase !== "playing") session.command({ type: "again" });
    else if (action === "attack" || action === "ability" || action === "flare" || action === "use")
      pilot.push(Button[action]);
    else if (action === "shutter") toggle("shuttered");
    else if (action === "beam") toggle("beam");
    else if (action === "stay" && scene.lastHope > 0) session.command({ type: "giveUp" });
    else if (action === "call" || action === "stay") session.command({ type: action });
    else if (action === "ping") session.command({ type: "ping", x: Math.round(spot.x), y: Math.round(spot.y) });
    else if (action.startsWith("pick")) session.command({ type: "pick", offer: Number(action.at(-1)) - 1 });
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
