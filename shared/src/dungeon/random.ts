import { chacha20 } from "@noble/ciphers/chacha.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { utf8ToBytes } from "@noble/hashes/utils.js";

const WORDS_PER_BLOCK = 16;

/**
 * A named stream of a secret seed, from ChaCha20. Streams tell nothing of one another or of the seed,
 * and a stream's whole state is how many numbers have been drawn from it.
 */
export class Random {
  drawn: number;
  private readonly key: Uint8Array;
  private readonly words: Uint32Array;
  private first = -Infinity;

  constructor(seed: string, stream: string, drawn = 0, blocksAtOnce = 1) {
    this.key = sha256(utf8ToBytes(JSON.stringify([seed, stream])));
    this.words = new Uint32Array(WORDS_PER_BLOCK * blocksAtOnce);
    this.drawn = drawn;
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    if (this.drawn < this.first || this.drawn >= this.first + this.words.length) {
      const block = Math.floor(this.drawn / WORDS_PER_BLOCK);
      const bytes = new Uint8Array(this.words.buffer).fill(0);
      chacha20(this.key, new Uint8Array(12), bytes, bytes, block);
      this.first = block * WORDS_PER_BLOCK;
    }
    return this.words[this.drawn++ - this.first] / 2 ** 32;
  }

  /** A whole number from `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.between(0, choices.length - 1)];
  }

  /** Up to `count` of the choices, none twice. */
  sample<T>(choices: readonly T[], count: number): T[] {
    const left = [...choices];
    return Array.from(
      { length: Math.min(count, left.length) },
      () => left.splice(this.between(0, left.length - 1), 1)[0],
    );
  }
}
