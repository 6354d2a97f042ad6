// Loaded into a process that is being measured. It answers its parent with its CPU time and its memory.
process.on("message", (collect) => {
  if (collect) for (let i = 0; i < 3; i++) globalThis.gc();
  const { user, system } = process.cpuUsage();
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
  process.send({
    at: performance.now(),
    cpuMicros: user + system,
    liveBytes: heapUsed + arrayBuffers,
    rss,
    ...globalThis.tally,
  });
});
process.channel?.unref();
