import { Session } from "node:inspector/promises";

/** The bytes that a warm call of a named function allocates, by V8's own record, which also counts what has been collected. */
export async function bytesAllocatedBy(work, warmingCalls) {
  for (let call = 0; call < warmingCalls; call++) work();
  const session = new Session();
  session.connect();
  await session.post("HeapProfiler.startSampling", {
    samplingInterval: 16,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  work();
  const { profile } = await session.post("HeapProfiler.stopSampling");
  session.disconnect();
  const bytesIn = ({ callFrame, selfSize, children }, inWork) => {
    const counts = inWork || callFrame.functionName === work.name;
    return children.reduce((sum, child) => sum + bytesIn(child, counts), counts ? selfSize : 0);
  };
  return bytesIn(profile.head, false);
}
