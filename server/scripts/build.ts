// Builds dist/: the command and its pages, and the three library entries with their types. It has no dependency left.
import { execFileSync } from "node:child_process";
import { chmodSync, globSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build, type Metafile } from "esbuild";
import { build as buildPages } from "vite";
import { writeNotices } from "./notices.ts";

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));

const FOR_NODE: BuildOptions = {
  platform: "node",
  // The bundled CommonJS packages expect these.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url), __dirname = import.meta.dirname;',
  },
  // Optional native helpers, and what Colyseus loads only for features that are not used.
  external: ["bufferutil", "utf-8-validate", "pg-native", "msgpackr-extract", "@colyseus/tools", "@colyseus/auth"],
  // If it happened to be installed nearby, it would swallow unhandled rejections.
  alias: { "@pm2/io": "./server/scripts/absent.ts" },
};

async function bundle(options: BuildOptions): Promise<Metafile> {
  return (
    await build({
      bundle: true,
      format: "esm",
      target: "es2024",
      outdir: "dist",
      logLevel: "warning",
      ...options,
      metafile: true,
    })
  ).metafile;
}

/** Emits declarations, and points their imports of workspace packages at the emitted files. */
function declareTypes(): void {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "server/tsconfig.types.json"], {
    stdio: "inherit",
  });
  for (const file of globSync("dist/types/**/*.d.ts")) {
    const shared = relative(dirname(file), "dist/types/shared/src").replaceAll("\\", "/");
    writeFileSync(
      file,
      readFileSync(file, "utf8")
        .replaceAll('"@lanternfall/shared/', `"./${join(shared, "/").replaceAll("\\", "/")}`)
        .replace(/(from "[^"]+)\.ts"/g, '$1.js"'),
    );
  }
}

rmSync("dist", { recursive: true, force: true });
const bundles = await Promise.all([
  bundle({
    ...FOR_NODE,
    splitting: true,
    entryPoints: {
      main: "server/src/cli/main.ts",
      bot: "server/src/bot/index.ts",
      "sqlite-worker": "server/src/store/sqlite-worker.ts",
    },
  }),
  bundle({
    platform: "node",
    target: "node14",
    banner: { js: "#!/usr/bin/env node" },
    entryPoints: { cli: "server/src/cli/launch.ts" },
  }),
  bundle({
    platform: "neutral",
    target: "es2022",
    entryPoints: { sight: "shared/src/sight.ts", colyseus: "server/src/net/per-viewer.ts" },
  }),
]);
await buildPages({ root: "client", logLevel: "warn" });
declareTypes();
writeNotices(bundles.flatMap(({ inputs }) => Object.keys(inputs)));
chmodSync("dist/cli.js", 0o755);
