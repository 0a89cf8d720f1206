// Turns console arguments into text, much as DevTools does. It runs no getter, `toString` or `toJSON` of the page's.

import { HOOKS_SCRIPT_NAME, MAX_ENTRY_LENGTH, truncate } from '../log-channel.ts';
import { isCredentialHeader, MASK } from './credentials.ts';
import { attempt, peek } from './intercept.ts';

const MAX_DEPTH = 4;
const MAX_MEMBERS = 50;
const MAX_VALUES = 300;
const SECRET_KEY = /(password|passwd|passphrase)$|^(pwd|otp|cvc|cvv|card_?number)$/i;

/** What is left of one message's allowance, so that a huge object costs no more than a small one. */
interface Budget {
  values: number;
  characters: number;
}

export const isError = (value: unknown): value is Error => value instanceof Error;

function describeError(error: Error): string {
  const read = (key: 'name' | 'message') => (error instanceof DOMException ? error[key] : peek(error, key));
  return [read('name'), read('message')].filter((part) => part && typeof part === 'string').join(': ');
}

const isPageFrame = (line: string): boolean =>
  /^\s+at /.test(line) && !line.includes(HOOKS_SCRIPT_NAME) && !line.includes('chrome-extension://');

/** The frames of an error's stack, without its message and without our hooks. */
export function framesOf(error: object): string | undefined {
  const stack = attempt(() => (error as Error).stack);
  if (typeof stack !== 'string') return undefined;
  return (
    truncate(
      stack
        .slice(-MAX_ENTRY_LENGTH * 2)
        .split('\n')
        .filter(isPageFrame)
        .join('\n'),
    ) || undefined
  );
}

function describeBuiltIn(value: object): string | undefined {
  if (isError(value)) return describeError(value);
  if (value instanceof Date) return Date.prototype.toJSON.call(value) ?? 'Invalid Date';
  if (value instanceof RegExp) return `/${value.source}/${value.flags}`;
  if (value instanceof URL) return value.href;
  if (value instanceof Element) return `<${value.localName}${value.id && `#${value.id}`}>`;
  if (value instanceof Response) return `Response {status: ${value.status}, url: "${value.url}"}`;
  if (value instanceof Event) return `Event {type: "${value.type}"}`;
  if (ArrayBuffer.isView(value)) return `${className(value)}(${value.byteLength} bytes)`;
  return value === globalThis ? 'Window' : undefined;
}

function functionName(value: unknown): string {
  const name: unknown = typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'name')?.value;
  return typeof name === 'string' ? name : '';
}

const className = (value: object) => functionName(peek(value, 'constructor')).replace(/^Object$/, '');

function describeObject(value: object, budget: Budget, parents: object[]): string {
  // Most of what a page logs is plain data, which is spared the tests for built-in classes.
  const isPlain = Object.getPrototypeOf(value) === Object.prototype;
  const builtIn = isPlain || Array.isArray(value) ? undefined : describeBuiltIn(value);
  if (builtIn !== undefined) return builtIn;
  if (parents.includes(value)) return '[Circular]';
  if (parents.length >= MAX_DEPTH) return Array.isArray(value) ? '[…]' : '{…}';

  const path = [...parents, value];
  const nested = (member: unknown) => describe(member, budget, path);
  const named = (key: string, member: () => string) =>
    `${key}: ${SECRET_KEY.test(key) || isCredentialHeader(key) ? MASK : member()}`;
  const property = (key: string | number) => {
    const descriptor = Object.getOwnPropertyDescriptor(value, key);
    return descriptor?.get ? '(…)' : nested(descriptor?.value);
  };
  function list<Member>(members: Iterable<Member>, show: (member: Member) => string): string {
    const shown: string[] = [];
    for (const member of members) {
      if (shown.length >= MAX_MEMBERS || budget.values <= 0 || budget.characters <= 0)
        return [...shown, '…'].join(', ');
      shown.push(show(member));
    }
    return shown.join(', ');
  }
  const properties = () => `{${list(Object.keys(value), (key) => named(key, () => property(key)))}}`;

  if (isPlain) return properties();
  if (Array.isArray(value)) return `[${list(Array.prototype.keys.call(value), property)}]`;
  if (value instanceof Set) return `Set {${list(Set.prototype.values.call(value), nested)}}`;
  if (value instanceof Map) {
    const entry = ([key, member]: unknown[]) =>
      named(typeof key === 'string' ? key : nested(key), () => nested(member));
    return `Map {${list(Map.prototype.entries.call(value), entry)}}`;
  }
  return `${className(value)} ${properties()}`.trimStart();
}

function describe(value: unknown, budget: Budget, parents: object[] = []): string {
  budget.values--;
  if (typeof value === 'string') {
    const text = truncate(value, budget.characters);
    budget.characters -= text.length;
    return parents.length > 0 ? JSON.stringify(text) : text;
  }
  if (typeof value === 'function') return `ƒ ${attempt(() => functionName(value)) ?? ''}()`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  return attempt(() => describeObject(value, budget, parents)) ?? '{…}';
}

/** Fills in a format string's `%s` and the like, drops the styles of `%c`, and appends the other arguments. */
export function formatArguments(args: unknown[]): string {
  const budget = { values: MAX_VALUES, characters: MAX_ENTRY_LENGTH };
  const [first, ...rest] = args.slice(0, MAX_MEMBERS);
  if (args.length === 0) return '';
  let head = describe(first, budget);
  if (typeof first === 'string' && rest.length > 0 && head.includes('%')) {
    head = head.replace(/%[sdifoOc%]/g, (specifier) => {
      if (specifier === '%%') return '%';
      if (rest.length === 0) return specifier;
      const text = describe(rest.shift(), budget);
      if (specifier === '%d' || specifier === '%i') return String(Number.parseInt(text, 10));
      return specifier === '%c' ? '' : text;
    });
  }
  return truncate([head, ...rest.map((value) => describe(value, budget))].join(' '));
}
