import { INVITE_LENGTH } from "@lanternfall/shared/protocol/messages.ts";
import { WATCH_LINK_LENGTH } from "@lanternfall/shared/protocol/watching.ts";

const GAP = "[\\s\\p{Pd}_]*";
const LOOK_ALIKES: Record<string, string> = { 0: "[0O]", 1: "[1IL]", V: "[VU]" };

/** Players paste their link into chat. This takes it out of a text, in any spelling that would let someone in. */
export function censorOf(code: string): (text: string) => string {
  const letters = [...code].map((letter) => LOOK_ALIKES[letter] ?? letter).join(GAP);
  const invite = `(?:[\\p{Pd}_]?[0-9A-Z]){${INVITE_LENGTH}}`;
  let links: RegExp | undefined;
  return (text) => {
    if (text.length < code.length) return text;
    links ??= new RegExp(`${letters}(?:${invite})?|(?<=watch#)\\w{${WATCH_LINK_LENGTH}}`, "giu");
    const plain = text.normalize("NFKC");
    const censored = plain.replace(links, "…");
    return censored === plain ? text : censored;
  };
}
