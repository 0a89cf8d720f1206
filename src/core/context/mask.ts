import { findSecrets } from '../secrets/find.ts';
import { locateSecrets } from '../secrets/locate.ts';
import type { OwnSecrets } from '../secrets/own.ts';
import { KINDS, type Kind } from '../secrets/rule.ts';
import { hiddenTerms, maskTerms } from '../text/hidden-terms.ts';
import type { Fragment, Reading } from '../text/reading.ts';

const maskOf = (kind: Kind): string => (kind === 'own' ? '[hidden]' : `[${KINDS[kind][0]}]`);

/** The visible fragments, with each secret's in one that names its kind. Secrets are sought in all the text, as a blur may have split one. */
export function maskFragments(
  visible: readonly Fragment[],
  { fragments }: Reading,
  own: OwnSecrets,
): Fragment[] {
  const placeOf = ({ x, y, text }: Fragment): string => `${x} ${y} ${text}`;
  const secretAt = new Map(
    locateSecrets(fragments, own).flatMap((secret) =>
      secret.fragments.map((part) => [placeOf(part), secret] as const),
    ),
  );
  const named = new Set();
  return visible.flatMap((fragment) => {
    const secret = secretAt.get(placeOf(fragment));
    if (!secret) return fragment;
    if (named.has(secret)) return [];
    named.add(secret);
    return { ...fragment, text: maskOf(secret.kind) };
  });
}

/** A title or an address often repeats what the user hid in the picture. Returns a function that masks that, and any secret. */
export function maskerFor(
  shown: readonly Fragment[],
  reading: Reading,
  own: OwnSecrets,
): (text: string) => string {
  const hidden = hiddenTerms(shown, reading);
  const maskSecrets = (text: string): string =>
    findSecrets(text, own).reduceRight(
      (rest, { kind, start, end }) => rest.slice(0, start) + maskOf(kind) + rest.slice(end),
      text,
    );
  return (text) => maskTerms(maskSecrets(text), hidden);
}
