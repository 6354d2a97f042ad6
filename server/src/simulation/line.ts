import type { Input } from "@lanternfall/shared/protocol/messages.ts";

const MOST_WAITING = 8;

const byte = (value: unknown): number => (typeof value === "number" ? value & 255 : 0);

/** What a connection would make of a player's inputs: five bytes each, in a queue where a move waits for the last step. */
export class Line {
  private readonly waiting: Input[] = [];

  get isEmpty(): boolean {
    return this.waiting.length === 0;
  }

  send({ move, aim, reach, lantern, buttons }: Partial<Input>): void {
    const input = {
      move: byte(move),
      aim: byte(aim),
      reach: byte(reach),
      lantern: byte(lantern),
      buttons: byte(buttons),
    };
    if (this.waiting.push(input) > MOST_WAITING) this.waiting.shift();
  }

  take(isReadyToStep: boolean): Input | undefined {
    return isReadyToStep || this.waiting[0]?.move === 0 ? this.waiting.shift() : undefined;
  }
}
