import { packParty } from "../../party/format.ts";
import type { Party } from "../../party/party.ts";
import type { Reel } from "../../party/showing.ts";
import { messageOf } from "../../refusal.ts";
import { Tape } from "../../replay/tape.ts";
import { dropOthers } from "../../store/replays.ts";
import type { Services } from "../services.ts";
import type { Archive } from "./archive.ts";

/** Records one running party, and stores that along with its saves. Nothing that fails here touches the play or the saves. */
export class Chronicle {
  isRecording: boolean;
  /** Goes up with each ending of a run or a round, once that is in the store. */
  edition: number;
  /** The same, as soon as it has happened. */
  private endings: number;
  private readonly services: Services;
  private readonly archive: Archive;
  private readonly party: Party;
  private readonly code: string;
  private readonly tape: Tape;
  private readonly blank: { record: Tape["skip"] } = { record: (run) => this.tape.skip(run) };
  private isFailing = false;
  private sweptReplay: Reel | undefined;

  constructor(services: Services, archive: Archive, party: Party, code: string) {
    const { showing } = party;
    this.services = services;
    this.archive = archive;
    this.party = party;
    this.code = code;
    this.tape = new Tape(code, showing);
    this.isRecording = archive.isOn;
    this.edition = this.endings = showing.replay || showing.recording?.rounds ? 1 : 0;
    this.sweptReplay = showing.replay;
    if (!archive.isOn) this.tape.discard();
  }

  /** Whether something has ended that cannot be fetched yet. */
  get isBehind(): boolean {
    return this.edition < this.endings;
  }

  /** Returns whether the party should be saved now. */
  record(): boolean {
    if (!this.isRecording) {
      this.party.recordOn(this.blank);
      return false;
    }
    try {
      if (!this.party.recordOn(this.tape)) return false;
      this.endings++;
      return true;
    } catch (error) {
      this.services.log.error({ party: this.code, err: error }, "recording failed, so this party plays on without");
      this.isRecording = false;
      this.tape.discard();
      return false;
    }
  }

  /** Packs the party at once, and hands it to `write` after the parts, so that a save never counts more than there are. */
  async along(fence: number, write: (data: Uint8Array) => Promise<boolean>): Promise<boolean> {
    this.tape.cut();
    const { endings } = this;
    const { replay, recording } = this.party.showing;
    const [data, isStored] = await Promise.all([packParty(this.party), this.store(fence)]);
    if (!(await write(data))) return false;
    if (isStored) this.edition = endings;
    if (replay === this.sweptReplay) return true;
    this.sweptReplay = replay;
    // Only a party's last replay can be asked for. One that is left behind goes with the budget.
    const kept = [replay, recording].flatMap((reel) => reel?.id ?? []);
    await dropOthers(this.services.store, this.code, fence, kept).catch(() => {});
    return true;
  }

  private async store(fence: number): Promise<boolean> {
    const { tape, code } = this;
    try {
      for (const part of [...tape.waiting]) {
        await this.archive.add(code, fence, part);
        tape.waiting = tape.waiting.filter((other) => other !== part);
      }
      this.isFailing = false;
    } catch (error) {
      if (!this.isFailing)
        this.services.log.warn({ party: code, cause: messageOf(error) }, "cannot store the replay; that is retried");
      this.isFailing = true;
    }
    return !this.isFailing;
  }
}
