const MOST_IMAGES = 1500;

/** Keeps images, and forgets the oldest once it holds too many pixels. */
export class Store<Kept extends { image: HTMLCanvasElement }> {
  private readonly kept = new Map<string, Kept>();
  private spare: number;

  constructor(mostPixels: number) {
    this.spare = mostPixels;
  }

  get(key: string): Kept | undefined {
    return this.kept.get(key);
  }

  add(key: string, fresh: Kept): Kept {
    for (const [oldKey, { image }] of this.kept) {
      if (this.spare > 0 && this.kept.size < MOST_IMAGES) break;
      this.spare += image.width * image.height;
      this.kept.delete(oldKey);
    }
    this.spare -= fresh.image.width * fresh.image.height;
    this.kept.set(key, fresh);
    return fresh;
  }
}

const serials = new Map<object, number>();

/** A number to stand for a figure or a shape in a key. */
export function serialOf(data: object): number {
  if (!serials.has(data)) serials.set(data, serials.size);
  return serials.get(data) as number;
}
