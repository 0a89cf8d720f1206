// An editor can be opened for a capture that is not yet stored. It waits on a lock, because the browser releases a
// lock even if the context that was creating the capture dies.

const lockName = (id: string): string => `making-${id}`;

export const whileCreatingCapture = <T>(id: string, make: () => Promise<T>): Promise<T> =>
  navigator.locks.request(lockName(id), make);

/** Resolves at once for a capture that nobody is making. */
export const waitForCapture = (id: string): Promise<void> =>
  navigator.locks.request(lockName(id), { mode: 'shared' }, () => undefined);
