import type { Difficulty, Role } from "@lanternfall/shared/protocol/messages.ts";
import type { Action } from "./input/actions.ts";
import { keep, recall } from "./storage.ts";

export interface Settings {
  name: string;
  role: Role;
  /** Whether the hall of fame may show the name. */
  listed: boolean;
  brightness: number;
  muted: boolean;
  reducedMotion: boolean;
  /** What the system last asked for. The menu's choice holds until that changes. */
  systemReducedMotion: boolean;
  safeMarks: boolean;
  showWire: boolean;
  /** Keys that the player has rebound, by physical position. */
  keys: Partial<Record<Action, string>>;
  hintsSeen: string[];
  /** Each from 0 to 1. */
  volumes: { effects: number; music: number; air: number };
  /** Of the last party that was started here. */
  difficulty: Difficulty;
}

const system = matchMedia("(prefers-reduced-motion: reduce)");

export const settings: Settings = recall<Settings>("settings", {
  name: "",
  role: "warden",
  listed: true,
  brightness: 1,
  muted: false,
  reducedMotion: system.matches,
  systemReducedMotion: system.matches,
  safeMarks: false,
  showWire: false,
  keys: {},
  hintsSeen: [],
  volumes: { effects: 0.8, music: 0.6, air: 0.6 },
  difficulty: "normal",
});

export function changeSettings(changes: Partial<Settings>): void {
  keep("settings", Object.assign(settings, changes));
}

function followSystem(): void {
  if (system.matches !== settings.systemReducedMotion)
    changeSettings({ reducedMotion: system.matches, systemReducedMotion: system.matches });
}

followSystem();
system.addEventListener("change", followSystem);
