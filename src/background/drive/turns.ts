/** Runs tasks that have the same key one after another, whether or not they succeed. */
export function createTurns(): <T>(key: string, task: () => Promise<T>) => Promise<T> {
  const lastInLine = new Map<string, Promise<unknown>>();
  return (key, task) => {
    const result = (lastInLine.get(key) ?? Promise.resolve()).then(task, task);
    lastInLine.set(key, result);
    return result.finally(() => {
      if (lastInLine.get(key) === result) lastInLine.delete(key);
    });
  };
}

/** Runs at most `width` tasks at once, in the order of their arrival. */
export function createLane(width: number): <T>(task: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let running = 0;
  return async (task) => {
    if (running < width) running++;
    else await new Promise<void>((enter) => waiting.push(enter));
    try {
      return await task();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  };
}
