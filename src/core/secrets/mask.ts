import type { CustomPatterns } from './custom-patterns.ts';
import { findSecrets } from './find.ts';
import { SECRET_LABELS, type SecretKind } from './rule.ts';

export const maskOf = (kind: SecretKind): string =>
  kind === 'own' ? '[hidden]' : `[${SECRET_LABELS[kind][0]}]`;

/**
 * Replaces each secret in a plain string, such as a log line or an address, with the name of its kind. Names,
 * street addresses and birth dates stay, because only a page's layout gives them away.
 */
export function maskSecrets(text: string, own: CustomPatterns): string {
  let masked = '';
  let copied = 0;
  for (const { kind, start, end } of findSecrets(text, own)) {
    masked += text.slice(copied, start) + maskOf(kind);
    copied = end;
  }
  return masked + text.slice(copied);
}
