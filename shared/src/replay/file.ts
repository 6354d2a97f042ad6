import { BadReplay, checkCount, FORMAT, HEAD_BYTES, MAGIC, MOST } from "./format.ts";

interface Inflater {
  writable: { getWriter(): { write(bytes: Uint8Array): Promise<void>; close(): Promise<void> } };
  readable: { getReader(): { read(): Promise<{ value?: Uint8Array }>; cancel(): Promise<void> } };
}
declare const DecompressionStream: new (format: "deflate") => Inflater;

/** A browser inflates all of what it is handed at once, which can be a thousand times as much. */
const INFLATED_AT_ONCE = 1 << 14;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The pieces of a file, from its parts as zlib streams. */
export function piecesOf(parts: readonly Uint8Array[]): Uint8Array[] {
  const head = Uint8Array.from({ length: HEAD_BYTES }, (_, i) => MAGIC.charCodeAt(i));
  viewOf(head).setUint16(8, FORMAT);
  viewOf(head).setUint32(10, HEAD_BYTES + parts.reduce((sum, { length }) => sum + 4 + length, 0));
  const pieces: Uint8Array[] = [head];
  for (const part of parts) {
    const length = new Uint8Array(4);
    viewOf(length).setUint32(0, part.length);
    pieces.push(length, part);
  }
  return pieces;
}

export function checkFormat(format: number): void {
  if (format === 0) throw new BadReplay("damaged", "there is no format 0");
  if (format > FORMAT) throw new BadReplay("tooNew", `it has format ${format}, and this one reads up to ${FORMAT}`);
}

/** Refuses what it can from a file's first bytes and its size, so that the rest need not be read. */
export function checkHead(head: Uint8Array, size: number): void {
  if (size === 0) throw new BadReplay("cut", "the file is empty");
  const isOurs = head.subarray(0, MAGIC.length).every((byte, i) => byte === MAGIC.charCodeAt(i));
  if (isOurs && head.length >= HEAD_BYTES) checkFormat(viewOf(head).getUint16(8));
  if (size > MOST.fileBytes) throw new BadReplay("tooLarge", `a replay has at most ${MOST.fileBytes >> 20} MB`);
  if (!isOurs) throw new BadReplay("foreign");
  if (head.length < HEAD_BYTES) throw new BadReplay("cut", `it has only ${size} bytes`);
  const length = viewOf(head).getUint32(10);
  if (length > MOST.fileBytes) throw new BadReplay("tooLarge", `it says that it has ${length} bytes`);
  if (size < length) throw new BadReplay("cut", `it has ${size} of its ${length} bytes`);
  if (size > length) throw new BadReplay("damaged", "there is more after its end");
}

async function inflate(packed: Uint8Array): Promise<Uint8Array> {
  const { writable, readable } = new DecompressionStream("deflate");
  const [writer, reader] = [writable.getWriter(), readable.getReader()];
  const feed = async (): Promise<void> => {
    for (let at = 0; at < packed.length; at += INFLATED_AT_ONCE)
      await writer.write(packed.subarray(at, at + INFLATED_AT_ONCE));
    await writer.close();
  };
  // The reader hears of the same failure.
  feed().catch(() => {});
  const pieces: Uint8Array[] = [];
  let length = 0;
  for (;;) {
    const { value } = await reader.read().catch(() => Promise.reject(new BadReplay("damaged", "a checksum is wrong")));
    if (!value) break;
    pieces.push(value);
    length += value.length;
    if (length > MOST.partBytes) await reader.cancel().catch(() => {});
    checkCount(length, MOST.partBytes, "bytes in one part");
  }
  const part = new Uint8Array(length);
  pieces.reduce((at, piece) => {
    part.set(piece, at);
    return at + piece.length;
  }, 0);
  return part;
}

/** A file's parts, unpacked. */
export async function partsOf(file: Uint8Array): Promise<Uint8Array[]> {
  checkHead(file, file.length);
  const packed: Uint8Array[] = [];
  for (let at = HEAD_BYTES; at < file.length; ) {
    const end = at + 4 > file.length ? Infinity : at + 4 + viewOf(file).getUint32(at);
    if (end > file.length) throw new BadReplay("damaged", "a part runs past the end");
    checkCount(packed.push(file.subarray(at + 4, end)), MOST.parts, "parts");
    at = end;
  }
  const parts: Uint8Array[] = [];
  let total = 0;
  for (const each of packed) {
    const part = await inflate(each);
    parts.push(part);
    total += part.length;
    checkCount(total, MOST.unpackedBytes, "bytes once unpacked");
  }
  return parts;
}
