// One of the audit's two servers: the real one, on loopback, which ticks when the audit tells it to.
import { Crank, type Order } from "../audit/sockets/crank.ts";
import type { Launch } from "../audit/sockets/server.ts";
import { serve } from "./serve.ts";

const { data, map, seed, optics }: Launch = JSON.parse(process.argv[2]);
let crank: Crank;
process.on("disconnect", () => process.exit());
const link = await serve(
  {
    port: 0,
    host: "127.0.0.1",
    data,
    map: [map],
    seed,
    fov: optics.algorithm,
    shape: optics.shape,
    trustProxy: 0,
    maxParties: 500,
    rateLimit: true,
    logLevel: "error",
    logFormat: "json",
  },
  (gauges) => {
    crank = new Crank(gauges);
    return crank;
  },
);
process.on("message", async (order: Order) => process.send?.(await crank.obey(order)));
process.send?.(link);
