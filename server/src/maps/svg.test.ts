import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { drawSvg } from "./svg.ts";
import { floorOf, WATABOU } from "./testing/files.ts";

/** Throws if it is not well-formed. */
function parse(svg) {
  const [tags, texts] = [[], []];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => tags.push({ name, ...attributes }));
  parser.on("text", (text) => texts.push({ text, owner: tags.at(-2) }));
  parser.write(svg).close();
  return { tags, texts };
}

test("the picture has the lights on the cells that they reach, the things, and what cannot be reached", () => {
  const floor = { ...floorOf("########\n#@g.>#.#\n########"), items: [{ kind: "oil", x: 3, y: 1 }] };
  const { tags, texts } = parse(drawSvg({ ...floor, glows: [{ x: 3, y: 1, radius: 9, color: [1, 2, 3] }] }));
  const titled = (title) => texts.find(({ text }) => text === title).owner;
  expect([
    titled("unreachable").d,
    tags.find(({ fill }) => fill?.startsWith("url")).d,
    tags.find(({ name }) => name === "stop")["stop-color"],
    titled("oil at 3,1").transform,
    titled("goblin at 2,1").transform,
  ]).toEqual(["M6 1h1v1H6z", "M1 1h4v1H1z", "rgb(1,2,3)", "translate(3.5 1.5)", "translate(2.5 1.5)"]);
});

test("a title stays text, in the picture and on a terminal", () => {
  const floor = floorOf({ ...WATABOU, title: '</title><script>"&\u001b[2J\ud800\uffff' });
  const { tags, texts } = parse(drawSvg(floor));
  expect([tags.some(({ name }) => name === "script"), texts[1].text, /\p{Cc}/u.test(floor.notes.join())]).toEqual([
    false,
    '</title><script>"& [2J\ufffd',
    false,
  ]);
});
