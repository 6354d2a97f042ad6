// Builds dist/: the command and its pages, and the library entries with their types. Only the fog kit has peers.
import { chmodSync, globSync, rmSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build, type Metafile, type Plugin } from "esbuild";
import { declareTypes } from "./declarations.ts";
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

/** The kit's entries work with the user's own Colyseus. */
const PEERS = ["colyseus", "@colyseus/*"];

/** Packages that the pages hold and the server does not. */
const ONLY_IN_PAGES = ["client/node_modules/@fontsource/grenze"];

/** For Node 20, on which the bot runs too. */
const WITH_RESOLVERS =
  "Promise.withResolvers ??= function () { const made = {}; made.promise = new this((resolve, reject) => Object.assign(made, { resolve, reject })); return made; };";

/** A user's `Grid` is an instance of the class in `lanternfall/sight`, so the kit imports that file and holds no copy. */
function sharingSight(extension: string): Plugin {
  const sight = { path: `./sight${extension}`, external: true };
  return { name: "sight", setup: (on) => on.onResolve({ filter: /^@lanternfall\/shared\/sight\.ts$/ }, () => sight) };
}

/** Each is built as a module, and as CommonJS for what cannot `require` a module. */
function libraries(format: "esm" | "cjs"): BuildOptions[] {
  const extension = format === "esm" ? ".js" : ".cjs";
  const common = { format, target: "es2022", outExtension: { ".js": extension } };
  const kit: BuildOptions = { ...common, platform: "node", external: PEERS, plugins: [sharingSight(extension)] };
  return [
    {
      ...common,
      platform: "neutral",
      entryPoints: {
        sight: "shared/src/sight.ts",
        colyseus: "server/src/fog/per-viewer.ts",
        "fog-client": "server/src/fog/client.ts",
      },
    },
    { ...kit, entryPoints: { fog: "server/src/fog/index.ts" } },
    {
      ...kit,
      ...(format === "esm" ? { banner: FOR_NODE.banner } : { supported: { "dynamic-import": false } }),
      entryPoints: { "fog-testing": "server/src/fog/testing/index.ts" },
    },
    {
      ...FOR_NODE,
      ...common,
      banner: { js: `${format === "esm" ? FOR_NODE.banner?.js : '"use strict";'} ${WITH_RESOLVERS}` },
      entryPoints: { bot: "server/src/bot/index.ts" },
    },
  ];
}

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

/** The notices are written last, so their time is that of the last whole build. */
function isFresh(): boolean {
  const builtAt = statSync("dist/NOTICES.txt", { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = globSync([
    "{shared,server,client}/{src,scripts,public}/**",
    "client/*.{html,ts}",
    "package.json",
    "pnpm-lock.yaml",
  ]);
  return sources.every((file) => statSync(file).mtimeMs < builtAt);
}

if (process.argv.includes("--if-stale") && isFresh()) process.exit();
rmSync("dist", { recursive: true, force: true });
const bundles = await Promise.all([
  bundle({
    ...FOR_NODE,
    splitting: true,
    entryPoints: {
      main: "server/src/cli/main.ts",
      "audit-server": "server/src/cli/audit-server.ts",
      "sqlite-worker": "server/src/store/sqlite-worker.ts",
    },
  }),
  bundle({
    platform: "node",
    target: "node14",
    banner: { js: "#!/usr/bin/env node" },
    entryPoints: { cli: "server/src/cli/launch.ts" },
  }),
  ...[...libraries("esm"), ...libraries("cjs")].map(bundle),
]);
await (await import("vite")).build({ root: "client", logLevel: "warn" });
declareTypes();
chmodSync("dist/cli.js", 0o755);
writeNotices([...bundles.flatMap(({ inputs }) => Object.keys(inputs)), ...ONLY_IN_PAGES]);
