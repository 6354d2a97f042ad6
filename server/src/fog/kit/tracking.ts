import { $changes, type ChangeTree, Encoder, Reflection, type Schema, type TypeContext } from "@colyseus/schema";

const SWEEP_EVERY_PATCHES = 256;

const treeOf = (state: Schema): ChangeTree => (state as unknown as { [$changes]: ChangeTree })[$changes];

/** The world's own change tracking. The kit never reads it, but it grows until it is cleared. */
export class Tracking {
  readonly types: TypeContext;
  private readonly encoder: Encoder;
  private patches = 0;

  /** `earlier` is that of the state which this one replaces, and may have taken some of its contents from. */
  constructor(state: Schema, earlier?: Tracking) {
    // The room may have attached the state to an encoder already, and a second root would number it again.
    this.encoder = new Encoder(state, treeOf(state).root ?? earlier?.encoder.root);
    this.types = this.encoder.context;
    earlier?.encoder.root.remove(treeOf(earlier.encoder.state));
  }

  handshake(): Uint8Array {
    return Reflection.encode(this.encoder);
  }

  clear(): void {
    const { encoder } = this;
    encoder.discardChanges();
    encoder.discardUnreliableChanges();
    if (++this.patches % SWEEP_EVERY_PATCHES !== 0) return;
    // Only encoding empties the queue of shared instances, and nothing drops the count of one that is gone.
    encoder.encode();
    encoder.root.refCount = Object.fromEntries(Object.entries(encoder.root.refCount).filter(([, count]) => count > 0));
  }
}
