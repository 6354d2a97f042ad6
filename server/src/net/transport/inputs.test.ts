import { InputEncoder } from "@colyseus/schema/input";
import { InputState } from "@lanternfall/shared/protocol/state.ts";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Inputs, isInput } from "./inputs.ts";

const byte = fc.oneof(fc.constant(0), fc.nat(255));
const input = fc.record({ move: byte, aim: byte, reach: byte, lantern: byte, buttons: byte });

test("what the SDK encodes is taken in order, the oldest of over 8 are dropped, and a move waits for the hero", () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(input, input, fc.boolean()), { maxLength: 60, size: "max" }), (happenings) => {
      const [encoder, inputs, waiting] = [new InputEncoder(new InputState()), new Inputs(), []];
      let sent = 0;
      for (const happening of happenings) {
        if (typeof happening === "boolean") {
          const expected = happening || waiting[0]?.move === 0 ? waiting.shift() : undefined;
          expect(inputs.take(happening)).toEqual(expected);
        } else {
          Object.assign(encoder.instance, happening);
          const frame = Uint8Array.of(19, ...encoder.encode());
          expect(isInput(frame, frame.length)).toBe(true);
          inputs.add(frame, frame.length);
          sent++;
          if (waiting.push(happening) > 8) waiting.shift();
        }
        expect(inputs.acknowledged).toBe(sent - waiting.length);
      }
    }),
    { seed: 1 },
  );
});
