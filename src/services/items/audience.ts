import { type RedactedSteps, redactSteps, type StoredSteps } from '../../core/redaction/steps.ts';
import { type RedactedView, redact, type StoredCapture } from '../../core/redaction/view.ts';
import type { PersonalKind } from '../../core/secrets/rule.ts';
import { personalKindsIn } from '../../core/settings/personal-kinds.ts';
import type { Settings } from '../../core/settings/settings.ts';
import type { LanguageSetting } from '../../core/text/languages.ts';
import { loadSettings } from '../settings/storage.ts';

/**
 * Whom an item is loaded for. What the user hid is hidden from all of them. A `file` and the library's `list` are the
 * user's own. A `link`'s title, a `model` and an `agent` also get no secret that is still in sight, and the last two
 * get nothing that is switched off in What Is Sent.
 */
export type Audience = 'file' | 'list' | 'link' | 'model' | 'agent';

/** The settings that decide what leaves. */
export interface Choices {
  readonly ownSecrets: string;
  readonly ocrLanguage: LanguageSetting;
  readonly withheld: readonly string[];
  readonly personalKinds: readonly PersonalKind[];
}

export const choicesIn = (settings: Settings): Choices => ({
  ownSecrets: settings.ownSecrets,
  ocrLanguage: settings.ocrLanguage,
  withheld: settings.withheldContext,
  personalKinds: personalKindsIn(settings),
});

export interface Rules {
  readonly audience: Audience;
  readonly withheld: readonly string[];
  sends(part: string): boolean;
  redactCapture(stored: StoredCapture): RedactedView;
  redactSteps(stored: StoredSteps): RedactedSteps;
}

/** The finder of secrets is large, so it loads only for an audience that needs it. */
export async function rulesFor(audience: Audience, given?: Choices): Promise<Rules> {
  if (audience === 'file' || audience === 'list')
    return { audience, withheld: [], sends: () => true, redactCapture: redact, redactSteps };
  const [choices, { redactWithSecrets, redactStepsWithSecrets }, { parseCustomPatterns }] = await Promise.all(
    [
      given ?? loadSettings().then(choicesIn),
      import('../../core/redaction/secrets.ts'),
      import('../../core/secrets/custom-patterns.ts'),
    ],
  );
  const own = parseCustomPatterns(choices.ownSecrets);
  const withheld = audience === 'link' ? [] : choices.withheld;
  return {
    audience,
    withheld,
    sends: (part) => !withheld.includes(part),
    redactCapture: (stored) => redactWithSecrets(stored, own, choices.personalKinds),
    redactSteps: (stored) => redactStepsWithSecrets(stored, own),
  };
}
