/** Keys are physical positions, so the same four move the hero on QWERTY and AZERTY. The first of each can be rebound. */
export const ACTIONS = {
  up: { label: "Up", move: 7, keys: ["KeyW", "ArrowUp", "Numpad8"] },
  left: { label: "Left", move: 5, keys: ["KeyA", "ArrowLeft", "Numpad4"] },
  down: { label: "Down", move: 3, keys: ["KeyS", "ArrowDown", "Numpad2"] },
  right: { label: "Right", move: 1, keys: ["KeyD", "ArrowRight", "Numpad6"] },
  upLeft: { label: "Up and left", move: 6, keys: ["Numpad7"] },
  upRight: { label: "Up and right", move: 8, keys: ["Numpad9"] },
  downLeft: { label: "Down and left", move: 4, keys: ["Numpad1"] },
  downRight: { label: "Down and right", move: 2, keys: ["Numpad3"] },
  attack: { label: "Attack", keys: ["Space", "Numpad0"] },
  ability: { label: "Ability", keys: ["KeyE"] },
  flare: { label: "Throw a flare", keys: ["KeyF"] },
  shutter: { label: "Shutter the lantern", keys: ["KeyQ"] },
  beam: { label: "Beam", keys: ["KeyR"] },
  use: { label: "Use a beacon, mirror, cask, door or stairs", keys: ["KeyX"] },
  creep: { label: "Creep, while held", keys: ["ShiftLeft", "ShiftRight"] },
  pour: { label: "Pour oil for a friend", keys: ["KeyG"] },
  lens: { label: "Change lens", keys: ["KeyT"] },
  call: { label: "Call out", keys: ["KeyC"] },
  ping: { label: "Ping", keys: ["KeyV"] },
  stay: { label: "Call off the count, or end a wait", keys: ["KeyN"] },
  pick1: { label: "First upgrade or class", keys: ["Digit1"] },
  pick2: { label: "Second upgrade or class", keys: ["Digit2"] },
  pick3: { label: "Third upgrade or class", keys: ["Digit3"] },
  buy1: { label: "First ware", keys: ["Digit4"] },
  buy2: { label: "Second ware", keys: ["Digit5"] },
  buy3: { label: "Third ware", keys: ["Digit6"] },
  buy4: { label: "Fourth ware", keys: ["Digit7"] },
  buy5: { label: "Fifth ware", keys: ["Digit8"] },
  buy6: { label: "Sixth ware", keys: ["Digit9"] },
  map: { label: "Large map", keys: ["KeyM"] },
  pause: { label: "Pause, when alone", keys: ["KeyP"] },
  wire: { label: "What the server sent", keys: ["KeyO"] },
  chat: { label: "Chat", keys: ["Enter", "NumpadEnter"] },
  menu: { label: "Menu", keys: ["Escape"] },
} as const satisfies Record<string, { label: string; move?: number; keys: readonly string[] }>;
export type Action = keyof typeof ACTIONS;

export const ACTION_NAMES = Object.keys(ACTIONS) as Action[];

export const PICKS: readonly Action[] = ["pick1", "pick2", "pick3"];
export const BUYS: readonly Action[] = ["buy1", "buy2", "buy3", "buy4", "buy5", "buy6"];

export function moveOf(action: Action): number {
  const entry = ACTIONS[action];
  return "move" in entry ? entry.move : 0;
}
