import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Optics } from "../../game/eye.ts";
import type { Count, Order } from "./crank.ts";

const PATIENCE_MS = 60_000;

export interface Launch {
  data: string;
  map: string;
  seed: string;
  optics: Optics;
}

export interface Entry {
  what: string;
  bytes: Buffer;
}

export function inTime<T>(what: string, promise: Promise<T>): Promise<T> {
  const late = Promise.withResolvers<never>();
  const timer = setTimeout(() => late.reject(new Error(`${what} never came`)), PATIENCE_MS);
  return Promise.race([promise, late.promise]).finally(() => clearTimeout(timer));
}

/** A server in a process of its own, and the record of all that it has told its players. */
export class TwinServer {
  readonly transcript: Entry[] = [];
  link = "";
  /** Random names, which differ between any two servers. The record has only their lengths. */
  readonly names = new Set<string>();
  private readonly child: ChildProcess;
  private readonly exited: Promise<unknown>;

  constructor(program: URL, launch: Launch) {
    this.child = fork(program, [JSON.stringify(launch)], {
      stdio: ["ignore", "ignore", "inherit", "ipc"],
      execArgv: [],
    });
    this.exited = once(this.child, "exit");
  }

  async start(): Promise<void> {
    this.link = await this.answer<string>();
  }

  async stop(): Promise<void> {
    this.child.kill("SIGKILL");
    await this.exited;
  }

  order(order: Order): Promise<Count> {
    this.child.send(order);
    return this.answer<Count>();
  }

  async until(holds: (count: Count) => boolean): Promise<void> {
    for (const deadline = performance.now() + PATIENCE_MS; !holds(await this.order("count")); await sleep(2))
      if (performance.now() > deadline) throw new Error("a server did not notice that a player had gone");
  }

  /** Records the status, headers and body, and returns the body if the request was granted. */
  async ask(path: string, body?: object): Promise<Record<string, string> | undefined> {
    const post = body && {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    };
    const response = await fetch(new URL(path, this.link), { ...post, signal: AbortSignal.timeout(PATIENCE_MS) });
    const text = await response.text();
    const answer = JSON.parse(text);
    for (const key of ["sessionId", "processId", "roomId"]) if (answer[key]) this.names.add(answer[key]);
    // The ETag is a hash of the body, names and all.
    const headers = [...response.headers].filter(([name]) => name !== "date" && name !== "etag");
    const told = `${response.status} ${headers.join(" ")} ${text.replace(/"endedAt":\d+/g, "")}`;
    this.transcript.push({ what: `the answer to ${this.masked(path)}`, bytes: Buffer.from(this.masked(told)) });
    return response.ok ? answer : undefined;
  }

  private masked(text: string): string {
    return text.replace(/[\w-]+/g, (word) => (this.names.has(word) ? "?".repeat(word.length) : word));
  }

  private answer<T>(): Promise<T> {
    const answered = Promise.withResolvers<T>();
    const onExit = (): void => answered.reject(new Error("a server stopped"));
    this.child.once("exit", onExit).once("message", (message) => {
      this.child.off("exit", onExit);
      answered.resolve(message as T);
    });
    return inTime("a server's answer", answered.promise);
  }
}
