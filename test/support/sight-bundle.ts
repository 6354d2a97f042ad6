import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** The gzipped bytes that some exports of the built `lanternfall/sight` add to a user's minified bundle. */
export async function bundledBytes(names) {
  const { outputFiles } = await build({
    stdin: { contents: `export ${names} from "lanternfall/sight";`, resolveDir: join(import.meta.dirname, "../..") },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}
