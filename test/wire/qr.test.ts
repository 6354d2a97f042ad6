import { qrCodeFor } from "@lanternfall/server/cli/qr.ts";
import jsQR from "jsqr";
import { expect, test } from "vitest";

const TERMINAL = { isTTY: true, columns: 80, rows: 24, hasColors: () => true };
const HOME = "http://192.168.1.20:2567/";

/** Paints the text as a terminal would, with `gap` pixels of leading that no glyph fills, and reads it as a phone would. */
function scan(text, paper, gap) {
  const [width, height] = [400, 320];
  const pixels = new Uint8ClampedArray(width * height * 4).fill(paper);
  for (const [row, line] of text.split("\n").slice(0, -2).entries()) {
    let [column, back, ink] = [0, paper, 255 - paper];
    for (const [index, part] of line.split(/\p{Cc}\[([\d;]*)m/u).entries()) {
      if (index % 2 === 1) {
        const shade = (layer, usual) => ({ 16: 0, 231: 255 })[part.match(`${layer};5;(\\d+)`)?.[1]] ?? usual;
        [back, ink] = [shade(48, paper), shade(38, 255 - paper)];
      } else
        for (const glyph of part) {
          column++;
          for (let y = 0; y < 12; y++) {
            const start = (((row + 1) * 12 + y) * width + column * 6) * 4;
            pixels.fill(glyph === "▄" && y >= 6 && y < 12 - gap ? ink : back, start, start + 24);
          }
        }
    }
  }
  return jsQR(pixels, width, height, { inversionAttempts: "dontInvert" })?.data;
}

test.each([HOME, "http://10.0.0.2:80/", "http://192.168.100.200:65535/", "http://[fd12:3456:789a:1::1234]:2567/"])(
  "the terminal's QR code for %s scans on a dark theme and a light one",
  (link) => {
    for (const paper of [0, 40, 255])
      for (const gap of [0, 1]) expect(scan(qrCodeFor([link], TERMINAL), paper, gap)).toBe(link);
  },
);

test("the QR code is for the home network, before a container's or a VPN's", () => {
  const text = qrCodeFor(
    ["http://localhost:2567/", "http://172.17.0.1:2567/", "http://10.8.0.2:2567/", HOME],
    TERMINAL,
  );
  expect(scan(text, 0, 0)).toBe(HOME);
  expect(text.endsWith(`\x1b[0m\nScan to open ${HOME}\n`)).toBe(true);
});

test("there is no QR code in a pipe, where it would not show whole, or for a link that no phone can reach", () => {
  for (const lack of [{ isTTY: undefined }, { columns: 30 }, { columns: 0 }, { rows: 12 }, { hasColors: () => false }])
    expect(qrCodeFor([HOME], { ...TERMINAL, ...lack })).toBe("");
  expect(qrCodeFor(["http://localhost:1/", "http://127.0.0.1:1/", "http://[::1]:1/"], TERMINAL)).toBe("");
});
