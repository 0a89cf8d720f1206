// A model or an agent gets less than the user's own exits do: secrets are masked even where they are in sight.

import { withoutQueries } from '../capture/page-address.ts';
import type { CustomPatterns } from '../secrets/custom-patterns.ts';
import { locateSecrets } from '../secrets/locate.ts';
import { maskOf, maskSecrets } from '../secrets/mask.ts';
import type { PersonalKind, Secret } from '../secrets/rule.ts';
import type { Fragment } from '../text/page-text.ts';
import type { RedactedSteps, StoredSteps } from './steps.ts';
import { redactSteps } from './steps.ts';
import type { SecretFreeView } from './view.ts';
import { redact, type StoredCapture } from './view.ts';

function maskFragments(visible: readonly Fragment[], secrets: readonly Secret[]): Fragment[] {
  const placeOf = ({ x, y, text }: Fragment): string => `${x} ${y} ${text}`;
  const secretAt = new Map(
    secrets.flatMap((secret) => secret.fragments.map((part) => [placeOf(part), secret] as const)),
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

export function redactWithSecrets(
  stored: StoredCapture,
  own: CustomPatterns,
  personalKinds?: readonly PersonalKind[],
): SecretFreeView {
  const view = redact(stored, {
    // Secrets are sought in all the text, because a blur may have left only a part of one visible.
    inFragments: (visible) =>
      maskFragments(visible, locateSecrets(stored.pageText.fragments, own, personalKinds)),
    inText: (text) => maskSecrets(text, own),
  });
  return Object.assign(view, { masksSecrets: true } as const);
}

/** Tokens travel in query strings under names that no rule knows, so these go too, as they do for a picture. */
export function redactStepsWithSecrets(stored: StoredSteps, own: CustomPatterns): RedactedSteps {
  return redactSteps(stored, (text) => maskSecrets(withoutQueries(text), own));
}
