import { matchMaker } from "colyseus";
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";

/** Ticks are about three quarters of a process's work, so above this share of its time one more party would make the others late. */
const BUSIEST = 0.55;
const BUSIEST_WHEN_LATE = 0.46;
const LATE_MS = 25;
const MOST_LATE_SHARE = 0.03;
const SAMPLE_MS = 500;

/** What the process measures of itself: for `/metrics`, for `/healthz`, and to know when it is full. */
export class Gauges {
  readonly registry = new Registry();
  private readonly tickSeconds: Histogram;
  private readonly lateSeconds: Histogram;
  readonly saves: Counter<"result">;
  sentBytes = 0;
  players = 0;
  watchers = 0;
  /** Rooms of watchers, which Colyseus counts among the parties. */
  galleries = 0;
  storeBytes = 0;
  /** What is wrong now, by the name of what it is wrong with. */
  readonly troubles = new Map<string, string>();
  private busyShare = 0;
  private lateShare = 0;
  private recent = { since: performance.now(), tookMs: 0, ticks: 0, lateTicks: 0 };

  constructor(withProcessMetrics: boolean) {
    const registers = [this.registry];
    const named = (name: string, help: string): { name: string; help: string; registers: Registry[] } => ({
      name: `lanternfall_${name}`,
      help,
      registers,
    });
    const gauge = (name: string, help: string, read: () => number): Gauge =>
      new Gauge({
        ...named(name, help),
        collect(): void {
          this.set(read());
        },
      });
    this.tickSeconds = new Histogram({
      ...named("tick_seconds", "Time that one room's tick took"),
      buckets: [0.0001, 0.00025, 0.0005, 0.001, 0.005, 0.025],
    });
    this.lateSeconds = new Histogram({
      ...named("tick_lateness_seconds", "How late one room's tick began"),
      buckets: [0.002, 0.005, 0.01, 0.025, 0.05, 0.25],
    });
    this.saves = new Counter({ ...named("saves_total", "Saves, by result"), labelNames: ["result"] });
    for (const result of ["saved", "failed", "fenced"]) this.saves.inc({ result }, 0);
    gauge("players", "Connected players", () => this.players);
    gauge("rooms", "Running parties", () => matchMaker.stats.local.roomCount - this.galleries);
    gauge("watchers", "Connected watchers", () => this.watchers);
    gauge("store_bytes", "Size of the saves on the disk", () => this.storeBytes);
    gauge("busy_share", "Share of time that is spent in ticks", () => this.busyShare);
    const sent: Counter = new Counter({
      ...named("sent_bytes_total", "Bytes written to players' sockets by ticks"),
      collect: () => {
        sent.inc(this.sentBytes);
        this.sentBytes = 0;
      },
    });
    if (withProcessMetrics) collectDefaultMetrics({ register: this.registry, eventLoopMonitoringPrecision: 200 });
    setInterval(() => this.sample(), SAMPLE_MS).unref();
  }

  noteTick(lateMs: number, tookMs: number): void {
    this.lateSeconds.observe(lateMs / 1000);
    this.tickSeconds.observe(tookMs / 1000);
    this.recent.tookMs += tookMs;
    this.recent.ticks++;
    if (lateMs > LATE_MS) this.recent.lateTicks++;
  }

  isOverloaded(): boolean {
    return this.busyShare > BUSIEST || (this.busyShare > BUSIEST_WHEN_LATE && this.lateShare > MOST_LATE_SHARE);
  }

  /** Smoothed over a few seconds, so that one hiccup does not count as load. */
  private sample(): void {
    const { since, tookMs, ticks, lateTicks } = this.recent;
    this.recent = { since: performance.now(), tookMs: 0, ticks: 0, lateTicks: 0 };
    this.busyShare += (tookMs / (this.recent.since - since) - this.busyShare) / 4;
    this.lateShare += (lateTicks / Math.max(1, ticks) - this.lateShare) / 4;
  }
}
