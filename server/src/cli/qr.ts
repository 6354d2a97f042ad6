import type { WriteStream } from "node:tty";
import { encode } from "uqr";

/** Of the 256 colours, these two are black and white in every theme. */
const BLACK = 16;
const WHITE = 231;
/** The margin that the standard asks for, in modules. */
const MARGIN = 4;
const LOOPBACK = /^http:\/\/(localhost|127\.[\d.]+|\[::1\]):/;
/** A home's own network comes before a VPN's, and that before a container's bridge. */
const LIKELIEST = ["http://192.168.", "http://10.", "http://"];

type Screen = Partial<Pick<WriteStream, "isTTY" | "columns" | "rows" | "hasColors">>;

/** Two modules to a character. Where they agree it is all background, which leaves no gap between widely spaced lines. */
function pair(upper: boolean, lower = false): string {
  return `\x1b[48;5;${upper ? BLACK : WHITE};38;5;${upper ? WHITE : BLACK}m${upper === lower ? " " : "▄"}`;
}

export function likeliestOf(links: string[]): string | undefined {
  const reachable = links.filter((link) => !LOOPBACK.test(link));
  return LIKELIEST.flatMap((start) => reachable.filter((each) => each.startsWith(start)))[0];
}

/** A QR code of the link that a phone is likeliest to reach; or nothing, if it would not show whole or a program is reading. */
export function qrCodeFor(links: string[], screen: Screen): string {
  const link = likeliestOf(links);
  if (!link || !screen.isTTY || !screen.hasColors?.()) return "";
  const { data, size } = encode(link, { border: MARGIN, boostEcc: true });
  const lines = data.flatMap((row, y) =>
    y % 2 === 0 ? [`${row.map((dark, x) => pair(dark, data[y + 1]?.[x])).join("")}\x1b[0m\n`] : [],
  );
  if ((screen.columns ?? 0) <= size || (screen.rows ?? 0) < lines.length + 2) return "";
  return `${lines.join("")}Scan to open ${link}\n`;
}
