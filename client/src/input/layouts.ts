// Tells the letters on a keyboard from the few keys that have been pressed on it, for pages that may not ask.

/** The three rows of letters, by position. */
const CODES = [..."QWERTYUIOP", "BracketLeft", ..."ASDFGHJKL", "Semicolon", ..."ZXCVBNM", "Comma", "Period"].map(
  (name) => (name.length === 1 ? `Key${name}` : name),
);

/** Each with the languages in which it is the usual one, and the commonest first. A space is a key that varies. */
const LAYOUTS: [caps: string, languages?: RegExp][] = [
  ["qwertyuiop asdfghjkl zxcvbnm,."],
  ["azertyuiop qsdfghjklmwxcvbn,;:", /^(fr(?!-(ca|ch|lu))|nl-be)\b/i],
  ["qwertzuiop asdfghjkl yxcvbnm,.", /^(de|cs|sk|hu|sl|hr|(fr|it)-(ch|lu))\b/i],
  ["',.pyfgcrl/aoeuidhtns;qjkxbmwv"], // Dvorak
  ["qwfpgjluy;[arstdhneiozxcvbkm,."], // Colemak
  ["bépoè vdljzauie,ctsrnàyx.k'qgh"], // BÉPO
  ["fgğıodrnhpquieaütkmlyjövcçzsb."], // Turkish F
];

export interface Cap {
  letter: string;
  /** False if it is QWERTY's for want of any sign. */
  isKnown: boolean;
}

/** What is on the key at `code`, given what some keys have typed. */
export function capOf(code: string, typed: Readonly<Record<string, string>>, language: string): Cap | undefined {
  if (typed[code]) return { letter: typed[code], isKnown: true };
  if (!CODES.includes(code)) return undefined;
  const capIn = (caps: string, at: string): string => caps[CODES.indexOf(at)]?.trim() ?? "";
  const fitting = LAYOUTS.filter(([caps]) =>
    Object.entries(typed).every(([at, letter]) => [letter, ""].includes(capIn(caps, at))),
  );
  const usual = fitting.find(([, languages]) => languages?.test(language));
  const letter = capIn((usual ?? fitting[0] ?? LAYOUTS[0])[0], code);
  // The rare layouts are believed only when typing points to them.
  const likely = fitting.filter((layout, index) => index === 0 || layout[1]);
  const isAgreed = likely.length > 0 && likely.every(([caps]) => capIn(caps, code) === letter);
  return letter ? { letter, isKnown: usual !== undefined || isAgreed } : undefined;
}
