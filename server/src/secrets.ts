// Keeps passwords out of what is printed. Those in URLs are the hard part, since a mistyped URL has no parts to go by.
import { messageOf } from "./refusal.ts";

/** Shorter ones would be found in every sentence. */
const SHORTEST_HIDDEN = 4;
const known = new Set<string>();

/** Whether a `/`, `?` or `#` in its password may have ended the password early, and left the rest in other parts. */
function isDoubtful({ pathname, search, hash }: URL): boolean {
  return `${pathname}${hash}`.includes("@") || (pathname === "" && search.includes("@"));
}

/** From now on, `withoutSecrets` knows this URL's password wherever it turns up. */
export function notePassword(text: string): void {
  const url = URL.parse(text);
  const decoded = new URLSearchParams(`p=${url?.password.replaceAll("+", "%2B").replaceAll("&", "%26")}`).get("p");
  for (const secret of url ? [url.password, decoded, url.searchParams.get("password")] : [])
    if (secret && secret.length >= SHORTEST_HIDDEN) known.add(secret);
}

export function withoutSecrets(text: string): string {
  let shown = text.replace(/:\/\/.*@/gs, "://…@").replace(/(password=)[^\s&]+/gi, "$1…");
  for (const secret of known) shown = shown.replaceAll(secret, "…");
  return shown;
}

/** As much of a URL as is certainly no secret. */
export function publicPartOf(text: string): string {
  const url = URL.parse(text);
  if (!url?.host || isDoubtful(url)) return "…";
  return `${url.protocol}//${url.username || url.password ? "…@" : ""}${url.host}${url.pathname.replace(/;.*/, "")}`;
}

/** Where a connection failed and why, to follow the name of what it was for. */
export function causeAt(text: string, error: unknown): string {
  const url = new URL(text);
  if (isDoubtful(url) || error instanceof URIError)
    return ". In its URL's password, write / as %2F, ? as %3F, # as %23, @ as %40 and % as %25.";
  return `${url.host ? ` at ${url.host}` : ""}: ${messageOf(error)}`;
}
