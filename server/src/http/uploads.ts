// Maps that are dropped on the start page. No route gives one back: only its sender's own request is shown it.
import { randomBytes } from "node:crypto";
import { unescape as percentDecoded } from "node:querystring";
import { promisify } from "node:util";
import { PASSWORD_HEADER, UPLOAD } from "@lanternfall/shared/protocol/uploads.ts";
import compression from "compression";
import express, { type Request, type RequestHandler, type Response } from "express";
import type { Body } from "../maps/upload/form.ts";
import { readOnThread } from "../maps/upload/thread.ts";
import { LIMITS } from "../net/limits.ts";
import { Refusal } from "../refusal.ts";
import type { Store } from "../store/store.ts";
import { addPreview, COUNTED_DAYS, countMaps, takePreview } from "../store/uploads.ts";
import { addressOf } from "./forwarded.ts";
import { type Allowances, checkPassword, type Policing } from "./guards.ts";
import { ReadingLine } from "./reading-line.ts";

export interface UploadSettings extends Policing {
  password?: string;
  takesMaps: boolean;
}

const readBody = promisify(express.raw({ type: () => true, limit: UPLOAD.sentBytes }));
const tooLarge = (): Refusal => new Refusal(`An upload can have at most ${UPLOAD.sentBytes >> 20} MB as sent.`, 413);

async function bodyOf(request: Request, response: Response): Promise<Body> {
  const { "content-type": contentType = "", "content-encoding": encoding = "identity" } = request.headers;
  if (!/^multipart\/form-data/i.test(contentType) || !/^(identity|gzip)$/i.test(encoding))
    throw new Refusal("Send the files as multipart/form-data, plain or gzipped.", 415);
  // It is for the reading thread to inflate, so the parser is not told.
  delete request.headers["content-encoding"];
  await readBody(request, response).catch((error) => Promise.reject(error.status === 413 ? tooLarge() : error));
  return { bytes: request.body ?? new Uint8Array(), contentType, isGzipped: encoding.toLowerCase() === "gzip" };
}

export class Uploads {
  private readonly store: Store;
  private readonly allowances: Allowances;
  private readonly settings: UploadSettings;
  private readonly line: ReadingLine;

  constructor(store: Store, allowances: Allowances, settings: UploadSettings) {
    this.store = store;
    this.allowances = allowances;
    this.settings = settings;
    this.line = new ReadingLine(settings.limitsRates);
  }

  handlers(): RequestHandler[] {
    return [compression(), (request, response) => this.read(request, response)];
  }

  /** The packed campaign that `id` was given for, which from now on counts against the caller's address. */
  async take(request: Request, id: string): Promise<{ hash: string; data: Uint8Array }> {
    const address = addressOf(request, this.settings);
    this.checkOpen();
    await this.checkRoom(address);
    return this.allowances.guesses.guess(request, async () => {
      const taken = await takePreview(this.store, id, address);
      if (taken) return taken;
      throw new Refusal("The server no longer holds that map. Try again, so that its files are read afresh.", 404);
    });
  }

  private checkOpen(): void {
    if (!this.settings.takesMaps) throw new Refusal("The host has turned off maps of your own on this server.", 403);
  }

  private async checkRoom(address: string): Promise<void> {
    if (!this.settings.limitsRates || (await countMaps(this.store, address)) < LIMITS.storedMapsEachAddress) return;
    throw new Refusal(
      `Your address has stored ${LIMITS.storedMapsEachAddress} maps in ${COUNTED_DAYS} days, which is the limit. Go back to one of those parties, or ask the host to prune them.`,
      429,
    );
  }

  private async read(request: Request, response: Response): Promise<void> {
    const { store, allowances, settings, line } = this;
    const address = addressOf(request, settings);
    const wanted = new AbortController();
    response.once("close", () => wanted.abort(new Refusal("The upload was given up.")));
    this.checkOpen();
    await checkPassword(request, percentDecoded(request.get(PASSWORD_HEADER) ?? ""), settings, allowances);
    await allowances.maps.spend(request);
    // A smaller excess is let run out, since many clients hear no answer while they are still sending.
    if (Number(request.headers["content-length"]) > UPLOAD.bytes) throw tooLarge();
    await this.checkRoom(address);
    const id = randomBytes(16).toString("hex");
    const { status, answer, campaign } = await line.hold(address, async () => {
      const body = await bodyOf(request, response);
      return line.inTurn(() => readOnThread(body, id, LIMITS, wanted.signal));
    });
    const inAll = LIMITS.previews;
    const eachAddress = settings.limitsRates ? LIMITS.previewsEachAddress : inAll;
    if (campaign) await addPreview(store, { id, address, data: campaign }, { eachAddress, inAll });
    response.status(status).set("Cache-Control", "no-store").type("json").end(answer);
  }
}
