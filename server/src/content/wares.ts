import type { Lens } from "@lanternfall/shared/protocol/messages.ts";
import type { Gift } from "./items.ts";

export interface WareKind {
  readonly name: string;
  readonly text: string;
  readonly price: number;
  readonly gives?: Gift;
  /** How many a shrine has for the whole party. */
  readonly stock?: number;
  readonly lens?: Lens;
  /** Another pick of upgrades, whose price goes up by this much each time. */
  readonly pickDearerBy?: number;
}

export const WARES: readonly WareKind[] = [
  {
    name: "Oil",
    text: "A quarter of a lantern. There is one, for the whole party.",
    price: 60,
    gives: { oilTicks: 1200 },
    stock: 1,
  },
  { name: "Flares", text: "Two of them.", price: 30, gives: { flares: 2 } },
  {
    name: "Red lens",
    text: "Sleepers are slow to wake in its light. Opens yellow and magenta seals.",
    price: 50,
    lens: "red",
  },
  { name: "Green lens", text: "Shows traps and secret doors in an open lantern's light.", price: 50, lens: "green" },
  { name: "Blue lens", text: "Draws the hunter more slowly. Opens cyan seals.", price: 70, lens: "blue" },
  { name: "An upgrade", text: "Pick one of three.", price: 150, pickDearerBy: 100 },
];
