import { describe, expect, test } from "vitest";
import { DONJON_JSON, DONJON_TABLE, floorOf, read, rows, WATABOU } from "../testing/files.ts";
import { printTextMap } from "../text.ts";

describe("Watabou", () => {
  test("rooms, a rotunda, doors and the title are read, and water makes no floor", () => {
    const floor = floorOf(WATABOU);
    expect([floor.title, floor.warnings, ...printTextMap(floor)]).toEqual([
      "Well of Moths",
      [],
      "#############",
      "##...########",
      "#.....+...S.#",
      "#.....#...###",
      "#.........+>#",
      "##...###@####",
      "#############",
    ]);
  });

  test("with no way down, the stairs go in the room that ends the dungeon", () => {
    const { stairs, notes } = floorOf({ ...WATABOU, doors: WATABOU.doors.filter(({ type }) => type !== 8) });
    expect([stairs, notes[1]]).toEqual([{ x: 3, y: 3 }, expect.stringContaining("placed the stairs at 3,3")]);
  });
});

describe("donjon", () => {
  const EXPECTED = ["#########", "#@.+..S.#", "####.+###", "#>..+.###", "#########"];

  test.each([
    ["as saved", DONJON_TABLE],
    ["with Windows line ends", `${DONJON_TABLE.replaceAll("\n", "\r\n")}\r\n`],
    ["with commas", DONJON_TABLE.replaceAll("\t", ",")],
    ["with semicolons and quotes", DONJON_TABLE.replaceAll("\t", ";").replace(/[A-Z]+/g, '"$&"')],
    ["with blank lines", DONJON_TABLE.replaceAll("\n", "\n\n")],
    ["in small letters", DONJON_TABLE.toLowerCase()],
    ["with a title", `The Vault, level 1\n${DONJON_TABLE}`],
    ["in a chat's fence", `\`\`\`tsv\n${DONJON_TABLE}\n\`\`\`\n`],
  ])("a table %s", (_, text) => {
    expect(rows(text)).toEqual(EXPECTED);
  });

  test("in a table whose tabs were trimmed, an empty line is rock", () => {
    expect(rows("F\tF\n\n\tF\tSU")).toEqual(["..#", "###", "#.@"]);
  });

  test("an unknown code is warned of, and anything else is refused", () => {
    expect(read("F\tF\tDXL\tDXR").warnings).toEqual([expect.stringMatching(/cell 3: "DXL".*a door.*"DXR"/)]);
    expect(() => read("F\tF\nF\t12")).toThrow('line 2, cell 2: "12" is not a cell');
  });

  test("JSON is read by its bits, and a room's rim and label change nothing", () => {
    const floor = floorOf(DONJON_JSON);
    expect([floor.title, ...printTextMap(floor)]).toEqual(["The Vault", "######", "#@++.#", "#.++S#", "##..>#"]);
    expect(rows({ cell_bit: { room: 1, corridor: 0 }, cells: [[1, 2, 4]] })).toEqual([".##"]);
  });
});
