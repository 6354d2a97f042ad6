import { expect, test } from "vitest";
import { slim } from "./slim.ts";

const picture = "iVBO".repeat(500);
const tiles = Array(100).fill('{ "px": [0,0], "d": [1] }');

test.for([
  [`{"image" : "${picture}","a":1}`, '{"image" : "","a":1}'],
  [`{"a":1,"image":"${picture}`, '{"a":1,"image":"'],
  [`{"url":"data:image\\/png;base64,${picture}"}`, '{"url":""}'],
  [`<image format="png"><data>\n${picture}\n</data></image>`, '<image format="png"><data>\n\n</data></image>'],
  [
    `{"autoLayerTiles":[],"gridTiles":[${tiles}],"autoLayerTiles":[${tiles}]}`,
    `{"autoLayerTiles":[],"gridTiles":[${tiles}],"autoLayerTiles":[]}`,
  ],
  [`<image source="a.png"/></tileset><layer><data>${picture}</data>`],
  ['{"image":"tiles.png"}'],
])("what is never read is cut out, and nothing else (%#)", async ([text, expected = text]) => {
  expect(await (await slim(new Blob([text]))).text()).toBe(expected);
});

test("UTF-16 loses its image too, and another encoding with no image keeps its bytes", async () => {
  const wide = Buffer.from(`\ufeff{"é":1,"image":"${picture}"}`, "utf16le");
  expect(await (await slim(new Blob([wide]))).text()).toBe('{"é":1,"image":""}');
  const latin = Buffer.from("Château\n#@.>#", "latin1");
  expect(Buffer.from(await (await slim(new Blob([latin]))).arrayBuffer())).toEqual(latin);
});
