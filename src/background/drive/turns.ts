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
