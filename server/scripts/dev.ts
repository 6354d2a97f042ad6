// `pnpm dev`: Vite serves the pages and reloads them, and passes everything else to a server that restarts when its source changes.
// Runs are saved, so a page finds its way back after either. Arguments go to the server.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer as createProbe } from "node:net";
import { createServer } from "vite";

const probe = createProbe().listen(0, "127.0.0.1");
await once(probe, "listening");
const { port } = probe.address() as AddressInfo;
await once(probe.close(), "close");

const SERVER = `127.0.0.1:${port}`;
const flags = ["--host=127.0.0.1", `--port=${port}`, "--data=data/dev", "--log-level=warn", ...process.argv.slice(2)];
const server = spawn(process.execPath, ["--watch", "--watch-preserve-output", "server/src/cli/main.ts", ...flags], {
  stdio: ["ignore", "inherit", "inherit"],
});
const pages = await createServer({
  root: "client",
  clearScreen: false,
  server: {
    host: "127.0.0.1",
    port: Number(process.env.PORT ?? 2567),
    proxy: {
      "^/(api/|matchmake/|healthz|metrics)": { target: `http://${SERVER}` },
      "^.*[?&]sessionId=": { target: `ws://${SERVER}`, ws: true },
    },
  },
});
await pages.listen();
console.log(
  `Open ${pages.resolvedUrls?.local[0]} rather than the server's own port: the pages there reload on change.`,
);
for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => server.kill(signal));
server.on("exit", () => process.exit());
