const SLICE_MS = 6;

/** A message is a task that even a background tab or a sandboxed page runs at once. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => {
    port1.onmessage = resolve;
  });
}

/** Runs long work in short tasks, so that painting and input go on. The work yields wherever it can pause. */
export async function runTimeSliced<T>(work: Generator<void, T>): Promise<T> {
  for (let pauseAt = performance.now() + SLICE_MS; ; ) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < pauseAt) continue;
    await nextTask();
    pauseAt = performance.now() + SLICE_MS;
  }
}
