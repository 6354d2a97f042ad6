import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Gathers the licences of the packages that are bundled, as those licences ask. */
export function writeNotices(bundledFiles: readonly string[]): void {
  const folders = new Set(bundledFiles.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}`;
  });
  const art =
    "The buttons' icons are from game-icons.net, by Lorc, Delapouite and contributors, under CC BY 3.0 (https://creativecommons.org/licenses/by/3.0/). They are recoloured.";
  writeFileSync("dist/NOTICES.txt", `${[art, ...notices.sort()].join(`\n\n${"-".repeat(80)}\n\n`)}\n`);
}
