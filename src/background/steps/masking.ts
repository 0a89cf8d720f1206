import { parseCustomPatterns } from '../../core/secrets/custom-patterns.ts';
import { maskOf, maskSecrets } from '../../core/secrets/mask.ts';
import type { Action, LogEntry } from '../../core/steps/steps.ts';
import { maskOverlapping, typedSecretsPattern } from '../../core/steps/typed-secrets.ts';
import { loadSettings } from '../../services/settings/storage.ts';

const MAX_TEXT_LENGTH = 10_000;
/** These hold our own words, or ARIA's. */
const FIXED_KEYS = new Set(['kind', 'by', 'role', 'key']);

export interface Masker {
  text(text: string): string;
  action(action: Action): Action;
  entry(entry: LogEntry): LogEntry;
}

/** Masks what was typed in sensitive fields, and whatever Hide Secrets would find. */
export async function createMasker(secrets: readonly string[]): Promise<Masker> {
  const own = parseCustomPatterns((await loadSettings()).ownSecrets);
  const masking =
    (typed: RegExp) =>
    (plain: string): string =>
      maskSecrets(maskOverlapping(plain, typed, maskOf('own')), own).slice(0, MAX_TEXT_LENGTH);
  const text = masking(typedSecretsPattern(secrets));
  const typedSoFar = typedSecretsPattern(secrets, { withBeginnings: true });
  const logged = masking(typedSoFar);
  return {
    text,
    action: (action) =>
      JSON.parse(JSON.stringify(action), (key, value) =>
        typeof value === 'string' && !FIXED_KEYS.has(key) ? text(value) : value,
      ),
    entry: (entry) =>
      'text' in entry
        ? { ...entry, text: logged(entry.text), ...(entry.stack && { stack: text(entry.stack) }) }
        : {
            ...entry,
            url: text(
              entry.url.replace(/\?.*/s, (query) => maskOverlapping(query, typedSoFar, maskOf('own'))),
            ),
            ...(entry.response && { response: logged(entry.response) }),
          },
  };
}
