// Takes out of a file what the server never reads. It works on the text, so a broken file still gets its own error.

/** A path is shorter than this, and a picture longer. */
const SHORTEST_IMAGE = 1000;

/** Each has what comes before the part that goes, that part, and what comes after it. */
const UNREAD = [
  // Universal VTT. A file that is cut short may end inside it.
  /("image"\s*:\s*")([^"]*)("|$)/g,
  /(")(data:image\\?\/[^"]*)(")/g,
  // Tiled.
  /(<image\b[^<>]*>\s*<data\b[^<>]*>)([^<]*)(<)/g,
  // LDtk. These tiles are objects with no object inside.
  /("autoLayerTiles"\s*:\s*\[)(\s*\{[\s\S]*?\}\s*)(\])/g,
];

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** A file with nothing to take out keeps its bytes. Lines keep their numbers. */
export async function slim(file: Blob): Promise<Blob> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  const cut = (whole: string, before: string, part: string, after: string): string =>
    part.length < SHORTEST_IMAGE ? whole : before + part.replace(/[^\n]+/g, "") + after;
  const slimmed = UNREAD.reduce((rest, pattern) => rest.replace(pattern, cut), text);
  return new Blob([slimmed.length < text.length ? slimmed : bytes]);
}
