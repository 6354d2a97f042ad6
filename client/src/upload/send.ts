import { PASSWORD_HEADER, type Preview, UPLOAD } from "@lanternfall/shared/protocol/uploads.ts";

/** For the upload, the wait in line and the reading. */
const ANSWER_WITHIN_MS = 45_000;

export interface Chosen {
  name: string;
  content: Blob;
  walls: string[];
}

export type Answer = Preview & { code?: number };

function excessOf(files: readonly Chosen[]): string | undefined {
  if (files.length > UPLOAD.files) return `That is ${files.length} files, and the server takes ${UPLOAD.files}.`;
  if (files.reduce((sum, { content }) => sum + content.size, 0) <= UPLOAD.bytes) return undefined;
  const { name } = files.reduce((a, b) => (b.content.size > a.content.size ? b : a));
  return `Even without images, that is over the server's ${UPLOAD.bytes >> 20} MB. The largest file is ${name}.`;
}

/** Any failure is an answer with an error. */
export async function send(files: readonly Chosen[], password: string): Promise<Answer> {
  const excess = excessOf(files);
  if (excess) return { error: excess, code: 413 };
  const form = new FormData();
  for (const { name, content } of files) form.append("file", content, name);
  form.append("walls", JSON.stringify(files.map(({ walls }) => walls)));
  try {
    const plain = new Response(form);
    const headers = {
      "Content-Type": plain.headers.get("Content-Type") ?? "",
      "Content-Encoding": "gzip",
      [PASSWORD_HEADER]: encodeURIComponent(password),
    };
    const body = await new Response((await plain.blob()).stream().pipeThrough(new CompressionStream("gzip"))).blob();
    if (body.size > UPLOAD.sentBytes)
      return { error: `Even compressed, that is over the server's ${UPLOAD.sentBytes >> 20} MB.`, code: 413 };
    const signal = AbortSignal.timeout(ANSWER_WITHIN_MS);
    const response = await fetch("api/maps", { method: "POST", headers, body, signal });
    if (response.status === 413 && !response.headers.get("Content-Type")?.includes("json"))
      return { error: "A proxy in front of the server refuses an upload of this size. Tell the host.", code: 413 };
    const answer: Answer = await response.json();
    if (answer.map || typeof answer.error === "string") return answer;
  } catch {
    // Whatever went wrong on the way, the player can do the same about it.
  }
  return { error: "The server cannot be reached. Check your connection, then try again." };
}
