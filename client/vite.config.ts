import icons from "@iconify-json/game-icons/icons.json" with { type: "json" };
import { defineConfig, type Plugin } from "vite";
import { ICONS } from "./src/ui/icon-table.ts";

/** `virtual:icons` holds the outlines of only those icons that the game uses. */
function usedIcons(): Plugin {
  const outlineOf = (name: string): string =>
    Array.from(
      (icons.icons as Record<string, { body: string }>)[name].body.matchAll(/ d="([^"]+)"/g),
      ([, path]) => path,
    ).join("");
  const used = Object.values(ICONS);
  return {
    name: "used-icons",
    resolveId: (id) => (id === "virtual:icons" ? "\0icons" : undefined),
    load: (id) =>
      id === "\0icons"
        ? `export default ${JSON.stringify(Object.fromEntries(used.map((icon) => [icon, outlineOf(icon)])))}`
        : undefined,
  };
}

export default defineConfig({
  // Relative addresses let one build be served under any path.
  base: "./",
  plugins: [usedIcons()],
  build: {
    outDir: "../dist/pages",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    rolldownOptions: { input: ["index.html", "lab.html", "admin.html", "watch.html"] },
  },
});
