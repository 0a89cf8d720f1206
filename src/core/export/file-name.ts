import type { Origin } from '../capture/capture.ts';
import { safeStem } from './safe-file-name.ts';

export const DEFAULT_NAME_TEMPLATE = 'screenshot-{date}-{time}';

/** So that a long title leaves room for the tokens after it. */
const MAX_TITLE_BYTES = 120;
const PICTURE_EXTENSION = /\.(png|jpe?g|webp|pdf|webm|mp4|gif)\s*$/i;

/** A `RedactedView`, or a bare date for a name that needs no title. */
interface Named {
  readonly createdAt: number;
  readonly publicOrigin?: Origin;
  /** A stored capture has this field, and so is refused. */
  readonly origin?: never;
}

const dashed = (...parts: number[]): string => parts.map((part) => String(part).padStart(2, '0')).join('-');

/** We add the extension, so one that is already there would be doubled, or wrong. */
const withoutExtension = (name: string): string => name.replace(PICTURE_EXTENSION, '');

function fill(template: string, { createdAt, publicOrigin: origin }: Named): string {
  const at = new Date(createdAt);
  const values = new Map([
    ['{date}', dashed(at.getFullYear(), at.getMonth() + 1, at.getDate())],
    ['{time}', dashed(at.getHours(), at.getMinutes(), at.getSeconds())],
    ['{title}', safeStem(withoutExtension(origin?.title ?? ''), MAX_TITLE_BYTES)],
    ['{host}', URL.parse(origin?.url ?? '')?.hostname ?? ''],
  ]);
  return template.replace(/\{\w+\}/g, (token) => values.get(token.toLowerCase()) ?? token);
}

/** The name without its extension, in local time. A template that gives nothing counts as the default. */
export const fileStem = (capture: Named, template: string): string =>
  safeStem(fill(withoutExtension(template), capture)) || fill(DEFAULT_NAME_TEMPLATE, capture);

/** Such as `screenshot-2026-06-28-12-30-00.png`. */
export const fileName = (capture: Named, extension: string, template = DEFAULT_NAME_TEMPLATE): string =>
  `${fileStem(capture, template)}.${extension}`;

/** What is usable of a name that the user typed, which may be nothing. */
export const typedStem = (typed: string): string => safeStem(withoutExtension(typed));
