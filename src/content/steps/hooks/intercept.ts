// A page may replace these later, as fake timers do.
export const { apply } = Reflect;
export const { now } = Date;

type Method = (...args: never[]) => unknown;

/**
 * Routes calls of a method through `handler` until the signal aborts. A proxy keeps the method's name, length and
 * properties. If the page has wrapped or kept the proxy by then, it stays in place and only passes calls on.
 */
export function intercept<Owner extends Record<Name, Method>, Name extends string>(
  owner: Owner,
  name: Name,
  signal: AbortSignal,
  handler: (original: Owner[Name], self: Owner, args: unknown[]) => unknown,
): void {
  const original = owner[name];
  if (typeof original !== 'function') return;
  const traps: ProxyHandler<Owner[Name]> = { apply: handler };
  const proxy = new Proxy(original, traps);
  Reflect.set(owner, name, proxy);
  signal.addEventListener('abort', () => {
    delete traps.apply;
    if (owner[name] === proxy) Reflect.set(owner, name, original);
  });
}

/** Runs our own part of a hook, whose failure must never reach the page. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Reads a property without running a getter, which the page could notice. */
export function peek(object: unknown, key: string): unknown {
  if (typeof object !== 'object') return undefined;
  for (let owner = object, depth = 0; owner && depth < 10; owner = Object.getPrototypeOf(owner), depth++) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return descriptor.value;
  }
  return undefined;
}
