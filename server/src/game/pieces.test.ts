import { ORIENTATIONS, rowsOfPiece } from "@lanternfall/shared/dungeon/pieces.ts";
import { cornerJoints, walkFrom } from "@lanternfall/shared/dungeon/plan.ts";
import { isPassable, isWall, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { expect, test } from "vitest";
import { BREEDS } from "../content/breeds.ts";
import { legendOf, PIECES } from "../content/pieces/index.ts";

const ALL = Object.entries(PIECES).flatMap(([role, pieces]) => pieces.map((piece) => ({ role, ...piece })));

function faultsOf({ role, picture }, depth) {
  const rows = rowsOfPiece(picture).map((row) => ` ${row} `);
  const width = rows[0].length;
  const letters = [..." ".repeat(width), ...rows.join(""), ..." ".repeat(width)];
  const marks = letters.map((letter) => legendOf(depth).get(letter));
  if (marks.includes(undefined)) return ["a strange letter"];
  const sides = (cell) => [cell - width, cell - 1, cell + 1, cell + width];
  const cells = (has) => [...letters.keys()].filter((cell) => letters[cell] !== " " && has(cell));
  const groundOf = (terrainOf) => ({ width, height: rows.length + 2, terrain: Uint8Array.from(letters, terrainOf) });
  const edge = cells((cell) => !isWall(marks[cell].terrain) && sides(cell).some((side) => letters[side] === " "));
  const reach = (shut, open = "") => {
    const isOpen = (letter, cell) =>
      open.includes(letter) || (isPassable(marks[cell].terrain) && !shut.includes(letter));
    return new Set(
      walkFrom(
        groundOf((letter, cell) => (isOpen(letter, cell) ? Terrain.floor : Terrain.wall)),
        edge[0],
      ),
    );
  };
  const [plain, solved] = [reach("^V"), reach("", "SYRCO:")];
  const touches = (area, cell) => [cell, ...sides(cell)].some((near) => area.has(near));
  const holding = (wanted) => cells((cell) => wanted.includes(letters[cell]));
  const monsters = marks.filter(({ list }) => list === "monsters").map(({ thing }) => BREEDS[thing.kind]);
  const inTheOpen = groundOf((letter, cell) => (letter === " " ? Terrain.floor : marks[cell].terrain));
  return Object.entries({
    "too few ways in": edge.length < (role === "beacons" ? 2 : 1),
    "a way in that does not lead to the others": !edge.every((cell) => plain.has(cell)),
    "no plain way to what matters": !holding("@>&_").every((cell) => touches(plain, cell)),
    "something out of all reach": !holding("$cifjx.").every((cell) => touches(solved, cell)),
    "walls that touch only at a corner": cornerJoints(inTheOpen).length > 0,
    "over five monsters": monsters.length > 5,
    "a breed of another floor": monsters.some(({ weights, isBoss }) => !isBoss && weights[depth - 1] === 0),
    "a hoard outside a puzzle, or none in one": holding("x").length !== Number(role === "puzzles"),
    "a hoard that is free": holding("x").some((cell) => reach("", "S").has(cell)),
  }).flatMap(([fault, isSo]) => (isSo ? [fault] : []));
}

test("every piece is sound on each of its floors", () => {
  const faults = ALL.flatMap((piece) =>
    piece.floors.flatMap((depth) => faultsOf(piece, depth).map((fault) => `${piece.name}, floor ${depth}: ${fault}`)),
  );
  expect(faults).toEqual([]);
  expect(new Set(ALL.map(({ name }) => name)).size).toBe(ALL.length);
});

test("a piece has eight orientations, and its mirrors turn with it", () => {
  const turned = Array.from({ length: ORIENTATIONS }, (_, turn) => rowsOfPiece("a/.\n.b.", turn).join(" "));
  expect(turned).toEqual([
    "a/. .b.",
    "a. /b ..",
    ".\\a .b.",
    ".a b\\ ..",
    ".b. a\\.",
    ".. \\b a.",
    ".b. ./a",
    ".. b/ .a",
  ]);
});
