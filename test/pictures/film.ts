// The README's pictures: three bots play, and the liveliest seconds are drawn as the first of them perceived them.
import { TICK_MS } from "@lanternfall/shared/protocol/steps.ts";
import sharp from "sharp";
import { liveliness, played } from "./played.ts";
import { fromDataUrl, openStudio } from "./studio.ts";

const SEEDS = ["amber", "birch", "cinder", "dusk"];
const TICKS = 140;
/** Drawn but not kept, while the light eases in. */
const LEAD_TICKS = 10;
const SCREEN = { width: 1280, height: 720 };
const MOVING_WIDTH = 880;

export async function film(browser) {
  const takes = SEEDS.flatMap((seed) =>
    [1, 2].map((depth) => played({ seed, depth, ticks: 2400, length: LEAD_TICKS + TICKS })),
  );
  const { reel } = takes.reduce((best, take) => (take.score > best.score ? take : best));
  // A camera that stands still keeps the file small.
  const [x, y] = ["x", "y"].map((axis) => reel.reduce((sum, { self }) => sum + self[axis], 0) / reel.length);
  const page = await openStudio(browser, { viewport: SCREEN });
  await page.evaluate((focus) => Object.assign(easel.renderer.camera, { focus }), { x, y: y - 0.5, cellsAcross: 13 });
  const frames = [];
  for (const frame of reel) {
    const url = await page.evaluate((json) => {
      easel.show(JSON.parse(json));
      return easel.canvas.toDataURL();
    }, JSON.stringify(frame));
    frames.push({ png: fromDataUrl(url), score: liveliness(frame) });
  }
  frames.splice(0, LEAD_TICKS);
  const small = await Promise.all(frames.map(({ png }) => sharp(png).resize(MOVING_WIDTH).toBuffer()));
  return {
    still: sharp(frames.reduce((best, frame) => (frame.score > best.score ? frame : best)).png)
      .removeAlpha()
      .png({ compressionLevel: 9 }),
    moving: sharp(small, { join: { animated: true } }).webp({ quality: 55, loop: 0, delay: small.map(() => TICK_MS) }),
  };
}
