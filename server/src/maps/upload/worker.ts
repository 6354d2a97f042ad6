// Reads one upload, on a thread that lasts no longer.
import { isMainThread, type MessagePort, workerData } from "node:worker_threads";
import type { Preview } from "@lanternfall/shared/protocol/uploads.ts";
import { Refusal } from "../../refusal.ts";
import { type Body, filesIn } from "./form.ts";
import { preview } from "./preview.ts";

export interface Assignment {
  upload: Body;
  /** What the answer calls the campaign, if there is one. */
  id: string;
  port: MessagePort;
}

export interface Outcome {
  /** A `Preview` as JSON, so that the game's thread has only bytes to pass on. */
  answer: Uint8Array;
  status: number;
  campaign?: Uint8Array;
}

/** This module's file. The bundle gives it one of its own for as long as it is only imported dynamically. */
export const WORKER_URL: string = import.meta.url;

async function outcomeOf({ upload, id }: Assignment): Promise<Outcome> {
  const answering = (status: number, body: Preview): Outcome => ({
    status,
    answer: new TextEncoder().encode(JSON.stringify(body.error ? { code: status, ...body } : body)),
  });
  try {
    const { campaign, ...shown } = await preview(await filesIn(upload));
    return campaign ? { ...answering(200, { map: id, ...shown }), campaign } : answering(422, shown);
  } catch (error) {
    if (error instanceof Refusal) return answering(error.status, { error: error.message });
    throw error;
  }
}

if (!isMainThread && workerData?.upload) {
  const assignment = workerData as Assignment;
  void outcomeOf(assignment).then((outcome) => assignment.port.postMessage(outcome));
}
