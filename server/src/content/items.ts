export interface Gift {
  readonly oilTicks?: number;
  readonly flares?: number;
  readonly health?: number;
  readonly gold?: number;
}

export interface ItemKind {
  /** How common it is, on the ground and in chests. */
  readonly weight: number;
  readonly gives: Gift;
  /** Whether the first to take it takes it from all. Any other pays each hero once. */
  readonly isShared?: boolean;
}

export const ITEMS: Readonly<Record<string, ItemKind>> = {
  oil: { weight: 1, gives: { oilTicks: 600 }, isShared: true },
  flares: { weight: 2, gives: { flares: 2 } },
  salve: { weight: 3, gives: { health: 15 } },
  hoard: { weight: 0, gives: { gold: 80, health: 10 } },
};

export const CHEST_GOLD = { least: 10, most: 40 } as const;
