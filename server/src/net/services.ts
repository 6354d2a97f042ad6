import type { Logger } from "pino";
import type { Store } from "../store/store.ts";
import type { Gauges } from "./gauges.ts";

export interface Services {
  store: Store;
  log: Logger;
  gauges: Gauges;
}
