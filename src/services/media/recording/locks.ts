// Chrome releases a Web Lock when its holder dies, so a lock shows reliably whether a recorder is still
// running.

const RECORDER_LOCK = 'recorder';

/** Runs `work` as the only recorder. Returns false, without running it, if there is a recorder already. */
export function withRecorderLock(work: () => Promise<void>): Promise<boolean> {
  return navigator.locks.request(RECORDER_LOCK, { ifAvailable: true }, async (lock) => {
    if (lock) await work();
    return lock !== null;
  });
}

export async function isRecorderRunning(): Promise<boolean> {
  return (await navigator.locks.query()).held?.some(({ name }) => name === RECORDER_LOCK) ?? false;
}

/** Runs `work` once there is no recorder. None can start meanwhile. */
export const afterRecorderEnds = (work: () => Promise<void>): Promise<void> =>
  navigator.locks.request(RECORDER_LOCK, work);

/** Runs `work` unless something else is writing or finishing this recording. */
export function withRecordingLock<T>(id: string, work: () => Promise<T>): Promise<T | undefined> {
  return navigator.locks.request(`recording-${id}`, { ifAvailable: true }, (lock) =>
    lock ? work() : undefined,
  );
}
