import type { Algorithm } from "@lanternfall/shared/sight/fov.ts";
import type { Shape } from "@lanternfall/shared/sight/shapes.ts";
import { type Report, audit as run } from "../audit/audit.ts";
import { Refusal } from "../refusal.ts";

export function audit({
  ticks,
  seed,
  fov: algorithm,
  shape,
}: {
  ticks: number;
  seed: string;
  fov: Algorithm;
  shape: Shape;
}): void {
  let tenths = 0;
  const showProgress = ({ playerTicks }: Report): boolean => {
    if (Math.floor((10 * playerTicks) / ticks) > tenths) console.error(`${playerTicks} of ${ticks} player-ticks`);
    tenths = Math.floor((10 * playerTicks) / ticks);
    return false;
  };
  const report = run({ playerTicks: ticks, seed, optics: { algorithm, shape }, until: showProgress });
  for (const [name, count] of Object.entries(report.covered).sort())
    console.log(`${String(count).padStart(8)}  ${name}`);
  console.log(
    `${report.playerTicks} player-ticks and ${report.bytes} bytes compared: ${report.differingBytes} bytes differ, and ${report.wrongViews} views were wrong`,
  );
  if (report.firstFault) throw new Refusal(`the promise is broken: ${report.firstFault}`);
}
