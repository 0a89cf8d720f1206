/** The exclusive locks of the Web Locks API, which Node 20 lacks. */
export function createLockManager() {
  const queues = new Map();
  return {
    query: async () => ({ held: [...queues.keys()].map((name) => ({ name })) }),
    async request(name, ...rest) {
      const [task, options] = rest.toReversed();
      if (options?.ifAvailable && queues.has(name)) return task(null);
      const run = () => task({ name });
      const result = (queues.get(name) ?? Promise.resolve()).then(run, run);
      queues.set(name, result);
      return result.finally(() => queues.get(name) === result && queues.delete(name));
    },
  };
}
