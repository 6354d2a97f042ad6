/** What is wrong with a map, and where in its file. */
export class MapFault extends Error {
  constructor(place: string, cause: string) {
    super(`${place}: ${cause}`);
  }
}

/** The file is no map, but belongs to one: a tileset, a template, a project or a level. */
export class PartFault extends MapFault {}

/** Text from a file, as one short line that cannot steer a terminal. */
export function tidy(text: string, longest = 100): string {
  const line = text
    .slice(0, longest)
    .toWellFormed()
    .replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069\ufffe\uffff]+/gu, " ");
  return text.length > longest ? `${line}…` : line;
}

export function quote(text: string): string {
  return JSON.stringify(tidy(text));
}

export function quoteAll(names: readonly string[], most = 30): string {
  const distinct = [...new Set(names)];
  const more = distinct.length > most ? ` and ${distinct.length - most} more` : "";
  return distinct.slice(0, most).map(quote).join(", ") + more;
}
