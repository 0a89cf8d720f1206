// An editor can be opened for a capture that is not yet stored. A lock ends the wait even if its maker dies.

const lockOf = (id: string): string => `making-${id}`;

export const whileMaking = <T>(id: string, make: () => Promise<T>): Promise<T> =>
  navigator.locks.request(lockOf(id), make);

/** Resolves at once for a capture that nobody is making. */
export const untilMade = (id: string): Promise<void> =>
  navigator.locks.request(lockOf(id), { mode: 'shared' }, () => undefined);
