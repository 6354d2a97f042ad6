// An upload's body, as files in memory. A file's name is only ever a label and a key.
import { gunzipSync } from "node:zlib";
import { UPLOAD } from "@lanternfall/shared/protocol/uploads.ts";
import { z } from "zod";
import { Refusal } from "../../refusal.ts";
import { tidy } from "../source/fault.ts";

const LONGEST_NAME = 300;

export interface Body {
  bytes: Uint8Array;
  contentType: string;
  isGzipped: boolean;
}

export interface Dropped {
  /** With its folders, where the sender knew them. */
  name: string;
  bytes: Uint8Array;
  /** The layers that were chosen as its walls. */
  walls: string[];
}

const wallLists = z.array(z.array(z.string().max(200)).max(100)).max(UPLOAD.files);

async function formIn({ bytes, contentType, isGzipped }: Body): Promise<FormData> {
  try {
    const plain = isGzipped ? gunzipSync(bytes, { maxOutputLength: UPLOAD.bytes }) : bytes;
    const headers = { "Content-Type": contentType };
    return await new Response(plain as Uint8Array<ArrayBuffer>, { headers }).formData();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE")
      throw new Refusal(`The files can have at most ${UPLOAD.bytes >> 20} MB in all, without their images.`, 413);
    throw new Refusal("The upload is damaged: it is not a multipart form.");
  }
}

function wallsIn(form: FormData): string[][] {
  try {
    return wallLists.parse(JSON.parse(String(form.get("walls") ?? "[]")));
  } catch {
    throw new Refusal('"walls" must be JSON, with a list of layers for each file in turn.');
  }
}

export async function filesIn(body: Body): Promise<Dropped[]> {
  const form = await formIn(body);
  const files = form.getAll("file").filter((entry) => typeof entry !== "string");
  if (files.length === 0) throw new Refusal('The upload has no files. Send each as a "file" field.');
  if (files.length > UPLOAD.files) throw new Refusal(`An upload can have at most ${UPLOAD.files} files.`, 413);
  const walls = wallsIn(form);
  return Promise.all(
    files.map(async (file, index) => ({
      name: tidy(file.name.slice(-LONGEST_NAME), LONGEST_NAME).replaceAll("\\", "/"),
      bytes: await file.bytes(),
      walls: walls[index] ?? [],
    })),
  );
}
