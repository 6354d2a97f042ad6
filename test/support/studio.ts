// Runs in a browser. It plays percepts to the page's own Sound, records the result faster than life, and measures it.
import { blankScene, blankSelf, blankThing } from "@lanternfall/shared/protocol/percept.ts";
import { settings } from "../../client/src/settings.ts";
import { CUES, EFFECTS } from "../../client/src/sound/patches.ts";
import { Sound } from "../../client/src/sound/sound.ts";

export { Sound, settings };
export const KINDS = { sound: Object.keys(CUES), effect: Object.keys(EFFECTS) };

const RATE = 32_000;
const FRAME = 1024;
const DEFAULTS = { ...settings.volumes };

export function perceptOf({ self, scene, things = [], ...rest } = {}) {
  return {
    scene: { ...blankScene(), depth: 1, ...scene },
    self: { ...blankSelf(), id: 1, health: 30, maxHealth: 30, oil: 80, ...self },
    things: things.map((thing, handle) => ({ ...blankThing(), sort: "monster", kind: "goblin", handle, ...thing })),
    roster: [],
    events: [],
    fixtures: [],
    ...rest,
  };
}

/**
 * `script` lists [second, what is perceived from then on]; events happen once. It may also hold `settings` and `hidden`.
 * `only` names the one bus to leave on. Percepts come as seldom as the server ever sends them.
 */
export async function record({ seconds, script = [], only, seed = 1 }) {
  Math.random = () => {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
    return seed / 2 ** 32;
  };
  const context = new OfflineAudioContext(2, seconds * RATE, RATE);
  let [now, seen, sources] = [0, {}, 0];
  Object.defineProperties(context, { currentTime: { get: () => now }, state: { value: "running" } });
  context.close = async () => {};
  const { AudioContext } = window;
  window.AudioContext = new Proxy(AudioContext, { construct: () => context });
  const { start } = AudioScheduledSourceNode.prototype;
  AudioScheduledSourceNode.prototype.start = function (...args) {
    sources++;
    start.apply(this, args);
  };
  const volumes = only ? { effects: 0, music: 0, air: 0, [only]: DEFAULTS[only] } : DEFAULTS;
  Object.assign(settings, { muted: false, volumes }, script[0]?.[0] === 0 && script[0][1].settings);
  Object.defineProperty(document, "hidden", { configurable: true, get: () => seen.hidden ?? false });
  const sound = new Sound();
  for (; now < seconds; now += 0.25) {
    const next = script.find(([second]) => second === now)?.[1];
    seen = next ?? { ...seen, events: [] };
    Object.assign(settings, next?.settings);
    sound.onPercept(perceptOf(seen));
  }
  sound.close();
  window.AudioContext = AudioContext;
  AudioScheduledSourceNode.prototype.start = start;
  const buffer = await context.startRendering();
  return { left: buffer.getChannelData(0), right: buffer.getChannelData(1), oscillators: sources };
}

const sum = (values) => values.reduce((total, value) => total + value, 0);
const decibels = (power) => 10 * Math.log10(power + 1e-12);
const powerOf = (samples) => samples.reduce((total, sample) => total + sample * sample, 0) / samples.length;

/** The power in each bin of one frame, by Cooley and Tukey's transform. */
function spectrumOf(samples) {
  let [re, im] = [samples.map((x, i) => x * (1 - Math.cos((2 * Math.PI * i) / FRAME))), new Float32Array(FRAME)];
  for (let done = 1; done < FRAME; done *= 2) {
    const [nextRe, nextIm] = [new Float32Array(FRAME), new Float32Array(FRAME)];
    for (let k = 0; k < done; k++) {
      const [cos, sin] = [Math.cos((Math.PI * k) / done), -Math.sin((Math.PI * k) / done)];
      for (let i = k; i < FRAME / 2; i += done) {
        const [far, to] = [i + FRAME / 2, 2 * i - k];
        const [x, y] = [re[far] * cos - im[far] * sin, re[far] * sin + im[far] * cos];
        nextRe[to] = re[i] + x;
        nextIm[to] = im[i] + y;
        nextRe[to + done] = re[i] - x;
        nextIm[to + done] = im[i] - y;
      }
    }
    [re, im] = [nextRe, nextIm];
  }
  return re.slice(0, FRAME / 2).map((x, i) => (x * x + im[i] ** 2) / (0.75 * FRAME ** 2));
}

/** For each 16 ms, the power in each of 24 thirds of an octave from 62 Hz. */
export function spectrogramOf({ left, right }) {
  const mono = left.map((sample, i) => (sample + right[i]) / 2);
  return Array.from({ length: Math.floor(mono.length / (FRAME / 2)) - 1 }, (_, frame) => {
    const bins = spectrumOf(mono.subarray((frame * FRAME) / 2, (frame * FRAME) / 2 + FRAME));
    const edge = (band) => Math.round(2 ** (1 + band / 3));
    return Array.from({ length: 24 }, (_, band) => sum(bins.subarray(edge(band), edge(band + 1))));
  });
}

/** Records, and measures each [from, to] of `spans`. Levels are in decibels below full scale. */
export async function listen({ spans, ...take }) {
  const whole = await record(take);
  return spans.map(([from, to]) => {
    const [left, right] = [whole.left, whole.right].map((side) => side.subarray(from * RATE, to * RATE));
    const frames = spectrogramOf({ left, right });
    const bands = frames[0].map((_, band) => sum(frames.map((frame) => frame[band])));
    const loudest = (lowest) =>
      decibels(Math.max(...frames.map((_, i) => sum(frames.slice(i, i + 6).map((f) => sum(f.slice(lowest)))) / 6)));
    return {
      peak: [left, right].reduce((most, side) => side.reduce((m, x) => Math.max(m, Math.abs(x)), most), 0),
      level: decibels((powerOf(left) + powerOf(right)) / 2),
      rightward: decibels(powerOf(right)) - decibels(powerOf(left)),
      // Over the loudest tenth of a second; and the same above 300 Hz, which is all that a phone plays.
      loudest: loudest(0),
      onPhone: loudest(7),
      // The band at its centre of power.
      height: sum(bands.map((power, band) => power * band)) / sum(bands),
      bands: bands.map(Math.sqrt),
      shape: frames.flat().map(Math.sqrt),
      oscillators: whole.oscillators,
    };
  });
}
