// Recording in memory, for tests and the benchmark.
import { piecesOf } from "@lanternfall/shared/replay/file.ts";
import { packPart, type Tape } from "./tape.ts";

/** The file of all the parts that a tape has cut, or of the first so many. */
export async function fileOf(tape: Pick<Tape, "waiting">, parts?: number): Promise<Buffer> {
  return Buffer.concat(piecesOf(await Promise.all(tape.waiting.slice(0, parts).map(({ bytes }) => packPart(bytes)))));
}
