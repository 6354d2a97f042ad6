// What players type: made safe to show beside other text, and told apart from what others are called.
import { LONGEST_NAME } from "@lanternfall/shared/protocol/messages.ts";
import unhomoglyph from "unhomoglyph";

export const NAMELESS = "Wanderer";
/** What the game itself puts where a name would stand. */
export const [HOST, UNLISTED] = ["From the host", "Someone"];

/** Embeddings, overrides and isolates, which act beyond their own text. Marks and joiners do not, and scripts need them. */
const TURNS_TEXT = /[\u202A-\u202E\u2066-\u206F\uFFF9-\uFFFB]/g;
const UNSEEN = /[\s\p{DI}\p{Cf}\u2800\uFFFC\u{1D159}]/gu;
/** A long gap would wrap, and what follows it would pass for a line of its own. */
const GAP = /[\s\u115F\u1160\u2800\u3164\uFFA0\u{1D159}](?:\p{DI}*[\s\u115F\u1160\u2800\u3164\uFFA0\u{1D159}]){2,}/gu;
/** More marks than any script puts on one letter, which would climb over other lines. */
const TOWER = /((?:\p{M}\p{Cf}*){8})[\p{M}\p{Cf}]+/gu;

/** The text as typed, in any script, less what would disturb its neighbours. Empty if nothing of it would show. */
export function cleaned(typed: string): string {
  const text = typed
    .toWellFormed()
    .replace(/[\p{Cc}\u2028\u2029]/gu, " ")
    .replace(TURNS_TEXT, "")
    .replace(GAP, " ")
    .replace(TOWER, "$1")
    .trim();
  return /\P{M}/u.test(text.replace(UNSEEN, "")) ? text : "";
}

/** Names that share one of these can be taken for each other, by Unicode's table of confusable letters (UTS 39). */
function looksOf(name: string): string[] {
  const skeleton = (text: string): string => unhomoglyph(text.normalize("NFD")).normalize("NFD");
  const bare = name.normalize("NFKC").replace(UNSEEN, "");
  // Both orders, since a capital I passes for an l, and yet is the same letter as an i.
  return [skeleton(skeleton(bare).toLowerCase()), skeleton(bare.toLowerCase()).toLowerCase()];
}

/** The name itself or, if it would pass for one of `taken`, the name with a number after it. */
export function distinctName(wanted: string, taken: readonly string[]): string {
  const used = new Set([...taken, HOST, UNLISTED].flatMap(looksOf));
  const letters = Array.from(new Intl.Segmenter().segment(wanted), ({ segment }) => segment);
  let name = wanted;
  for (let number = 2; looksOf(name).some((look) => used.has(look)); number++) {
    while ([...`${letters.join("")} ${number}`].length > LONGEST_NAME) letters.pop();
    name = `${letters.join("").trimEnd() || NAMELESS} ${number}`;
  }
  return name;
}
