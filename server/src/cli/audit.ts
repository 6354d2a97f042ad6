import type { Algorithm } from "@lanternfall/shared/sight/fov.ts";
import type { Shape } from "@lanternfall/shared/sight/shapes.ts";
import { audit as auditInMemory } from "../audit/audit.ts";
import type { Report } from "../audit/report.ts";
import { auditSockets } from "../audit/sockets/audit.ts";
import { messageOf, Refusal } from "../refusal.ts";

const SERVER = new URL(import.meta.url.endsWith(".ts") ? "./audit-server.ts" : "./audit-server.js", import.meta.url);
const PLAYER_TICKS_EACH_SERVED_PARTY = 40_000;
const MOST_SERVED_PARTIES = 40;

export interface AuditOptions {
  ticks: number;
  seed: string;
  fov: Algorithm;
  shape: Shape;
}

export async function audit({ ticks, seed, fov: algorithm, shape }: AuditOptions): Promise<void> {
  const optics = { algorithm, shape };
  let tenths = 0;
  const showProgress = ({ playerTicks, firstFault }: Report): boolean => {
    if (Math.floor((10 * playerTicks) / ticks) > tenths) console.error(`${playerTicks} of ${ticks} player-ticks`);
    tenths = Math.floor((10 * playerTicks) / ticks);
    return firstFault !== undefined;
  };
  const report = auditInMemory({ playerTicks: ticks, seed, optics, until: showProgress });
  if (!report.firstFault) {
    console.error("now on two servers, over loopback");
    const parties = Math.min(MOST_SERVED_PARTIES, Math.ceil(ticks / PLAYER_TICKS_EACH_SERVED_PARTY));
    await auditSockets({ parties, seed, optics, program: SERVER }, report).catch((error) => {
      throw new Refusal(`the audit on two servers could not be finished: ${messageOf(error)}`);
    });
  }
  for (const [name, count] of Object.entries(report.covered).sort())
    console.log(`${String(count).padStart(8)}  ${name}`);
  console.log(
    `${report.playerTicks} player-ticks and ${report.bytes} bytes compared: ${report.differingBytes} bytes differ, and ${report.wrongViews} views were wrong`,
  );
  if (report.firstFault) throw new Refusal(`the promise is broken: ${report.firstFault}`);
}
