import { publicPartOf, withoutSecrets } from "../secrets.ts";

/** Commander's message as one line, less whatever it quotes that may be a password. */
export function complaintFrom(text: string): string {
  const line = text
    .replace(/^error: /, "")
    .replace(
      /^(option '--[\w-]+ <url>' \w+ )'(.*)'(?= is invalid| from env)/s,
      (_, lead, url) => `${lead}'${publicPartOf(url)}'`,
    )
    .replace(/^(unknown option '(?:--[\w-]*|-\w)).*?'(?=\n(\(Did you mean.*\)\n)?$)/s, "$1'")
    // Most likely the rest of a password with a space in it.
    .replace(
      /^(too many arguments.*? but got \d+).*/s,
      "$1. Check the command's name, and put quotes round a value that has spaces.",
    );
  return withoutSecrets(line).trim().replaceAll("\n", " ");
}
