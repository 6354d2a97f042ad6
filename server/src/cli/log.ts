import { type Logger, pino } from "pino";
import pretty from "pino-pretty";
import { messageOf } from "../refusal.ts";
import { withoutSecrets } from "../secrets.ts";
import type { ServeOptions } from "./serve-options.ts";

const serializers = {
  cause: (cause: unknown): string => withoutSecrets(messageOf(cause)),
  // Not its other fields: Redis's errors carry the command that failed, which may be the password's.
  err: (error: Error | undefined): object => ({
    type: error?.name,
    message: withoutSecrets(messageOf(error)),
    stack: error?.stack?.split("\n").map(withoutSecrets).join("\n"),
  }),
};

export function createLog({ logLevel, logFormat }: ServeOptions): Logger {
  const readable = logFormat === "text" || (logFormat === "auto" && process.stdout.isTTY);
  const stream = readable ? pretty({ singleLine: true, sync: true }) : process.stdout;
  // A full disk or a closed pipe under the log must not end the game.
  stream.on("error", () => {});
  return pino({ level: logLevel, base: undefined, serializers }, stream);
}
