import { execFileSync } from "node:child_process";
import { globSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";

/**
 * Emits declarations, points their imports at one another, and keeps only those that the package's entries lead to.
 * Each is written again for `require`.
 */
export function declareTypes(): void {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "server/tsconfig.types.json"], {
    stdio: "inherit",
  });
  const { exports }: { exports: Record<string, { import?: { types: string } }> } = JSON.parse(
    readFileSync("package.json", "utf8"),
  );
  const needed = new Set(
    Object.values(exports).flatMap((entry) => (entry.import ? posix.normalize(entry.import.types) : [])),
  );
  for (const file of needed) {
    const folder = posix.dirname(file);
    const linked = readFileSync(file, "utf8").replace(/from "([^"]+)\.ts"/g, (_, name: string) => {
      const target = name.startsWith(".")
        ? posix.join(folder, name)
        : name.replace("@lanternfall/shared", "dist/types/shared/src");
      needed.add(`${target}.d.ts`);
      return `from "./${posix.relative(folder, target)}.js"`;
    });
    writeFileSync(file, linked);
    writeFileSync(file.replace(/\.ts$/, ".cts"), linked.replace(/(from "\.[^"]+)\.js"/g, '$1.cjs"'));
  }
  for (const file of globSync("dist/types/**/*.d.ts")) if (!needed.has(file.replaceAll("\\", "/"))) rmSync(file);
}
