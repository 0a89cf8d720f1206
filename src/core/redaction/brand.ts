declare const REDACTED: unique symbol;

/** A value that was made only from what may leave. Downloads, the clipboard, Drive, models and agents take no other. */
export type Redacted<T> = T & { readonly [REDACTED]: true };

/** The linter allows this only in `services/items/`, or with a comment that gives the reason. */
export const asRedacted = <T>(value: T): Redacted<T> => value as Redacted<T>;
