import { right } from '../geometry/geometry.ts';
import type { Fragment } from '../text/page-text.ts';
import { looksRandom } from './keys.ts';
import { type Layout, type Phrase, textOf } from './phrases.ts';
import { KEY_KINDS, type Secret } from './rule.ts';

const MIN_WRAPPED_LINE_LENGTH = 16;

/** Whether a line can be the rest of a token: a jumble, or a short stub with nothing after it. */
function isRestOfToken({ text, meaning, fragments }: Phrase): boolean {
  if (meaning || /^\S+: |^\w+=\w/.test(text)) return false;
  if (fragments.length === 1) return !/^\p{Lu}\p{Ll}{3,}[.:]?$/u.test(text);
  return (
    fragments.every((piece) => !/^\p{L}\p{Ll}{3,}\W?$/u.test(piece.text)) &&
    looksRandom(text.replaceAll(' ', ''))
  );
}

/** OCR does not say where a word was broken, so a token that fills its line takes in the lines under it. */
export function withWrappedLines(secrets: readonly Secret[], layout: Layout): Secret[] {
  const lineOf = new Map(
    layout.phrases.flatMap((line) => line.fragments.map((part) => [part, line] as const)),
  );
  const claimed = new Set(secrets.flatMap(({ fragments }) => fragments));
  const absorbed = new Set<Fragment>();

  function extended(secret: Secret): Secret {
    const fragments = [...secret.fragments];
    for (let last = fragments.at(-1); last?.isGuessed; last = fragments.at(-1)) {
      const line = lineOf.get(last);
      if (!line) break;
      // OCR breaks a JWT at its dots, and the pieces would pass for keys of their own.
      const rest = line.fragments.slice(line.fragments.indexOf(last) + 1);
      if (rest.length > 0 && (secret.kind !== 'jwt' || !looksRandom(textOf(rest).replaceAll(' ', '')))) break;
      fragments.push(...rest);
      const next = layout.below(line, 0.8);
      if (
        !next ||
        textOf(fragments).length < MIN_WRAPPED_LINE_LENGTH ||
        line.text.length < MIN_WRAPPED_LINE_LENGTH
      )
        break;
      const isInside = next.x < line.x + line.height && right(next) < right(line) + 2 * line.height;
      const isOwnSecret =
        /^ey[J\]]/.test(next.text) ||
        (secret.kind !== 'jwt' && next.fragments.some((part) => claimed.has(part)));
      const startsRow = layout.row(next).some((cell) => cell.x < next.x && cell.meaning);
      if (!isInside || isOwnSecret || startsRow || !isRestOfToken(next)) break;
      fragments.push(...next.fragments);
    }
    for (const part of fragments.slice(secret.fragments.length)) absorbed.add(part);
    return { ...secret, fragments };
  }

  return secrets.flatMap((secret) => {
    if (secret.fragments.every((part) => absorbed.has(part))) return [];
    return KEY_KINDS.includes(secret.kind) ? extended(secret) : secret;
  });
}
