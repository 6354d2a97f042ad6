import { open } from "node:fs/promises";
import { checkHead } from "@lanternfall/shared/replay/file.ts";
import { BadReplay, HEAD_BYTES, MOST, TICKS_EACH_SECOND } from "@lanternfall/shared/replay/format.ts";
import { Replay } from "@lanternfall/shared/replay/replay.ts";
import { type Mark, PARTIAL, type Player, type Summary } from "@lanternfall/shared/replay/summary.ts";
import { cleaned, NAMELESS } from "../party/words.ts";
import { messageOf, Refusal } from "../refusal.ts";

/** By reading, and not by its size, which a pipe does not have. */
async function read(file: string): Promise<Uint8Array> {
  const handle = await open(file);
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of handle.createReadStream({ highWaterMark: 1 << 20 })) {
    pieces.push(piece);
    size += piece.length;
    if (size > MOST.fileBytes) checkHead(pieces[0].subarray(0, HEAD_BYTES), size);
  }
  return Buffer.concat(pieces);
}

function clock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
}

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
const nameOf = (hero: Player | undefined): string => cleaned(hero?.name ?? "") || NAMELESS;

function headline({ mode, difficulty, result, depth, floorName, seconds, heroes }: Summary): string {
  const place = floorName === `Floor ${depth}` ? `floor ${depth}` : `floor ${depth}, ${floorName}`;
  if (mode === "coop") return `A co-op run on ${difficulty}: ${result} after ${clock(seconds)}, on ${place}.`;
  const winners = heroes.filter(({ won }) => won).map(nameOf);
  const outcome = result === "unfinished" ? result : `won by ${winners.join(" and ") || "nobody"}`;
  return `A match of rivals: ${outcome} after ${clock(seconds)}.`;
}

function describeHero(hero: Player, { mode, heroes }: Summary): string {
  const { story } = hero;
  // Rivals who play alone each have a team of their own.
  const hasTeams = new Set(heroes.map(({ team }) => team)).size < heroes.length;
  const figures = [
    ...(mode === "rivals" && hasTeams ? [`team ${hero.team}`] : []),
    ...(mode === "rivals" ? [`${count(hero.rounds, "round")} won`] : []),
    ...(story ? [`${story.kills} slain`, `${story.gold} gold`] : []),
    count(hero.falls, "fall"),
  ];
  return `${nameOf(hero)} (${hero.class}${hero.bot ? ", bot" : ""}): ${figures.join(", ")}`;
}

function describeMark(mark: Mark, { heroes }: Summary): string {
  const when = clock(mark.tick / TICKS_EACH_SECOND).padStart(5);
  const called = (hero: number): string => nameOf(heroes.find(({ id }) => id === hero));
  if (mark.kind === "fall") return `${when}  ${called(mark.hero)} falls`;
  if (mark.kind === "floor") return `${when}  ${mark.name}`;
  return `${when}  Round ${mark.round}, ${mark.winners.length > 0 ? `won by ${mark.winners.map(called).join(" and ")}` : "a draw"}`;
}

/** A file can hold any text, and a terminal obeys some of it. */
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

export async function replay(file: string, { json }: { json?: boolean }): Promise<void> {
  let summary: Summary;
  try {
    summary = (await Replay.open(await read(file))).summary;
  } catch (error) {
    if (error instanceof BadReplay) throw new Refusal(`${file}: ${error.message}`);
    throw new Refusal(`${file}: cannot be read: ${messageOf(error).replace(/^\w+: |, \w+( '.*)?$/g, "")}`);
  }
  if (json) {
    const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
    console.log(JSON.stringify(summary).replace(UNSAFE, escaped));
    return;
  }
  const heroes = summary.heroes.map((hero) => describeHero(hero, summary));
  const marks = summary.marks.map((mark) => describeMark(mark, summary));
  const head = [headline(summary), ...(summary.isPartial ? [PARTIAL] : [])];
  console.log([...head, "", ...heroes, "", ...marks].map((line) => line.replace(UNSAFE, " ")).join("\n"));
}
