import { type Command, MOST_PLAYERS, ROLES } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { type Action, PICKS } from "../input/actions.ts";
import { controlLabel, device, howToCreep, howToWalk, press } from "../input/device.ts";
import { memberOf } from "../input/targets.ts";
import { ABILITIES } from "./belt.ts";
import { button, byId, capitalised, changeDetector, element, isolated, setText } from "./dom.ts";
import { onDifficulty } from "./ending.ts";
import { portrait } from "./portrait.ts";
import { namesOf, TEAM_NAMES } from "./sides.ts";

/** The controls to try, in turn. */
const DRILL: [Action, (ability: string) => string][] = [
  ["attack", () => `${press("attack", "Attack")} to strike`],
  ["ability", (ability) => `${press("ability", ability)} for your class's ability`],
  ["shutter", () => `${press("shutter", "Shutter")} to go dark, and again for light`],
  ["beam", () => `${press("beam", "Beam")} to see far ahead`],
  ["creep", () => `${howToCreep()} to walk in silence`],
];

export function hasFreeSeat({ roster }: Percept): boolean {
  return roster.filter(({ connected }) => connected).length < MOST_PLAYERS;
}

function lobbyLine(percept: Percept, mayStart: boolean): string {
  const { scene, self } = percept;
  if (!mayStart) return scene.teams ? "Each team needs a player or a bot." : "Invite a rival, or add a bot.";
  if (scene.founder === self.id) return "Hold a lit beacon to score. First to three rounds.";
  return `Waiting for ${isolated(memberOf(percept, scene.founder)?.name ?? "the founder")} to start.`;
}

/** Where a party gathers: the camp of a run, or the lobby of a match. */
export class Camp {
  private readonly command: (command: Command) => void;
  private readonly tried = new Set<Action>();
  private readonly classChanged = changeDetector();
  private readonly teamsChanged = changeDetector();

  constructor(command: (command: Command) => void) {
    this.command = command;
    byId("add-companion").onclick = (): void => command({ type: "companion" });
    byId("start-match").onclick = (): void => command({ type: "start" });
  }

  noteTried(action: Action): void {
    this.tried.add(action);
  }

  update(percept: Percept): void {
    const { scene, self, roster } = percept;
    const isLobby = scene.match === "lobby";
    const own = memberOf(percept, self.id);
    const isOpen = scene.phase === "playing" && (isLobby || (scene.camp && scene.mode === "coop"));
    byId("camp").hidden = !isOpen;
    byId("invite").classList.toggle("primary", isOpen);
    if (!isOpen || !own) return;
    const present = roster.filter(({ connected }) => connected);
    const mayStart = scene.teams ? new Set(present.map(({ team }) => team)).size > 1 : present.length > 1;
    const isFounder = scene.founder === self.id;
    const lastBot = roster.findLast(({ bot }) => bot);
    // The lantern keeps its state through a reload, and the drill must not ask for what would undo it.
    if (self.lantern !== "open") this.tried.add(self.lantern === "beam" ? "beam" : "shutter");
    const next = DRILL.find(([action]) => !this.tried.has(action));
    const drill = next ? `${next[1](ABILITIES[own.role][1])}.` : `${howToWalk()}. Set out when all are here.`;
    setText(byId("camp-title"), `${isLobby ? "Lobby" : "Camp"}${onDifficulty(scene)}`);
    setText(byId("camp-line"), isLobby ? lobbyLine(percept, mayStart) : drill);
    setText(byId("add-companion"), isLobby ? "Add a bot" : "Add a companion");
    setText(byId("dismiss"), isLobby ? "Dismiss a bot" : "Dismiss a companion");
    // Both keep their places, or a run of clicks on one would land on the other.
    byId<HTMLButtonElement>("add-companion").disabled = !hasFreeSeat(percept);
    Object.assign(byId("dismiss"), { hidden: !isFounder, disabled: !lastBot });
    Object.assign(byId("start-match"), { hidden: !isLobby || !isFounder, disabled: !mayStart });
    byId("dismiss").onclick = (): void => lastBot && this.command({ type: "remove", hero: lastBot.id });
    if (this.classChanged([own.role, own.color, device()])) {
      const buttons = ROLES.map((role, index) => {
        const key = element("kbd", { ariaHidden: "true" }, device() === "keys" ? controlLabel(PICKS[index]) : "");
        const change = (): void => this.command({ type: "class", role });
        const made = button(change, portrait(role, own.color, 44), capitalised(role), key);
        return Object.assign(made, { ariaPressed: String(role === own.role) });
      });
      byId("camp-classes").replaceChildren(...buttons);
    }
    if (!this.teamsChanged([isLobby, present.map(({ id, team }) => [id, team])])) return;
    const teams = (isLobby && scene.teams ? [1, 2] : []).map((team) => {
      const names = element("small", {}, ...namesOf(present.filter((member) => member.team === team)));
      const made = button(() => this.command({ type: "team", team }), TEAM_NAMES[team], names);
      return Object.assign(made, { ariaPressed: String(team === own.team) });
    });
    byId("teams").replaceChildren(...teams);
  }
}
