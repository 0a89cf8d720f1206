// Chrome frees a lock when its holder dies, so these tell what is truly alive.

const RECORDER = 'recorder';

/** Runs `work` as the one recorder. Gives false if there is one already. */
export function asOnlyRecorder(work: () => Promise<void>): Promise<boolean> {
  return navigator.locks.request(RECORDER, { ifAvailable: true }, async (isFree) => {
    if (isFree) await work();
    return isFree !== null;
  });
}

export async function isRecorderRunning(): Promise<boolean> {
  return (await navigator.locks.query()).held?.some(({ name }) => name === RECORDER) ?? false;
}

/** Runs `work` once there is no recorder. None can start meanwhile. */
export const afterRecorder = (work: () => Promise<void>): Promise<void> =>
  navigator.locks.request(RECORDER, work);

/** Runs `work` unless something else is writing or finishing this recording. */
export function owningRecording<T>(id: string, work: () => Promise<T>): Promise<T | undefined> {
  return navigator.locks.request(`recording-${id}`, { ifAvailable: true }, (isFree) =>
    isFree ? work() : undefined,
  );
}
