import { parseCustomPatterns } from '../../core/secrets/custom-patterns.ts';
import { locateSecrets } from '../../core/secrets/locate.ts';
import { summarise } from '../../core/secrets/rule.ts';
import { personalKindsIn } from '../../core/settings/personal-kinds.ts';
import { joinFragments } from '../../core/text/page-text.ts';
import { CHOOSE_LANGUAGE, HARD_TO_READ, wasReadBadly } from '../../core/text/reading-quality.ts';
import { withoutRedundantBlurs } from '../../core/tracking/redundant-blurs.ts';
import { timedBlurs } from '../../core/tracking/timed-blurs.ts';
import { findClipSecrets } from '../../services/media/tracking/clip-secrets.ts';
import { announce } from '../../ui/state/announce.ts';
import { withProgress } from '../../ui/state/progress.ts';
import { settings } from '../../ui/state/settings.ts';
import { addShapes } from '../document/editing.ts';
import { currentClip } from '../document/stored.ts';

/** Text in motion often reads badly, so the report warns only if more of the words than this did. */
const DOUBTFUL_SHARE = 0.25;

let isSearching = false;

/** Searches the whole clip and adds its timed blurs as one undo step. `closing` ends the report. */
export async function hideSecretsInClip(closing: string): Promise<void> {
  const searched = currentClip.value;
  if (!searched || isSearching) return;
  const [own, kinds] = [parseCustomPatterns(settings.value.ownSecrets), personalKindsIn(settings.value)];
  let outcome: string | undefined;
  const readings = { all: 0, bad: 0 };
  isSearching = true;
  await withProgress('Searching the clip…', async (progress) => {
    const found = await findClipSecrets(searched, {
      ...progress,
      language: settings.value.ocrLanguage,
      locate(fragments) {
        readings.all += fragments.length;
        if (wasReadBadly(fragments)) readings.bad += fragments.length;
        return locateSecrets(fragments, own, kinds);
      },
    });
    progress.signal.throwIfAborted();
    const capture = currentClip.value;
    if (capture?.source.id !== searched.source.id) throw new Error('The clip changed meanwhile. Try again.');
    const exposed = found
      .map(({ secret, tracker }) => ({ secret, blurs: timedBlurs(capture, tracker) }))
      .filter(({ blurs }) => blurs.length > 0);
    const proposed = exposed.flatMap(({ blurs }) => blurs);
    addShapes(withoutRedundantBlurs(capture, proposed));
    const distinct = new Map(exposed.map(({ secret }) => [joinFragments(secret.fragments).trim(), secret]));
    outcome = distinct.size > 0 ? `Hid ${summarise([...distinct.values()])}.` : 'No secrets were found.';
  });
  isSearching = false;
  const doubt = readings.bad > DOUBTFUL_SHARE * readings.all ? [`${HARD_TO_READ}. ${CHOOSE_LANGUAGE}`] : [];
  const tone = doubt.length + own.problems.length > 0 ? 'notice' : 'done';
  if (outcome) announce([outcome, ...doubt, closing, ...own.problems.slice(0, 1)].join(' '), tone);
}
