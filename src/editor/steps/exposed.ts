// What the pictures of a set still show: secrets, and words that are hidden in another picture.

import { effect, signal } from '@preact/signals';
import type { Capture } from '../../core/capture/capture.ts';
import { exposedSecrets } from '../../core/secrets/index.ts';
import type { Secret } from '../../core/secrets/rule.ts';
import { joinFragments, type PageText, wordsOf } from '../../core/text/page-text.ts';
import { loadPageText } from '../../services/store/page-text.ts';
import { loadStepPictures } from '../../services/store/step-pictures.ts';
import { announce, announceFailure } from '../../ui/state/announce.ts';
import { exposedInSteps, secretLocator } from '../text/secrets.ts';
import { hideSecretsInSteps } from './hide-secrets.ts';
import { pictureIds, redacted } from './state.ts';

/** A burst of edits starts one count. */
const SETTLE_MS = 200;

/** The count reads every picture's text, so it gives way to showing the set and to the user. */
const untilIdle = (): Promise<void> => scheduler.postTask(() => undefined, { priority: 'background' });

/** How many pictures show a word that is hidden in another. */
export const picturesWithHiddenWords = signal(0);

export const countPictures = (count: number): string => (count === 1 ? '1 picture' : `${count} pictures`);

/** The words in sight that the sentences and the log would not repeat. */
function hiddenElsewhere(capture: Capture, { fragments }: PageText): Secret[] {
  const words = wordsOf(fragments).filter((word) => {
    const text = joinFragments(word);
    return redacted.value && redacted.value.mask(text) !== text;
  });
  return exposedSecrets(
    capture,
    words.map((word) => ({ kind: 'own', fragments: word })),
  );
}

export async function hideInAllSteps(): Promise<void> {
  const found = await hideSecretsInSteps(hiddenElsewhere);
  announce(
    `Hid the same words in ${countPictures(found.length)}. Look them over: some may have been missed.`,
  );
}

/** Counts again after each change. It runs no OCR, and searches each picture for secrets once. */
export function followExposed(setId: string): void {
  effect(() => {
    const locate = secretLocator.value;
    const located = new Map<string, Secret[]>();

    async function count(ids: ReadonlySet<string>, signal: AbortSignal): Promise<void> {
      let [secretCount, pictureCount] = [0, 0];
      for (const capture of (await loadStepPictures(setId)).filter(({ id }) => ids.has(id))) {
        await untilIdle();
        const text = await loadPageText(capture);
        if (signal.aborted) return;
        const reading = `${capture.source.id} ${text.fragments.length}`;
        const secrets = located.get(reading) ?? locate?.(text) ?? [];
        located.set(reading, secrets);
        secretCount += exposedSecrets(capture, secrets).length;
        if (hiddenElsewhere(capture, text).length > 0) pictureCount++;
      }
      exposedInSteps.value = secretCount;
      picturesWithHiddenWords.value = pictureCount;
    }

    return effect(() => {
      const [ids, outdated] = [new Set(pictureIds.value), new AbortController()];
      const timer = setTimeout(() => count(ids, outdated.signal).catch(announceFailure), SETTLE_MS);
      return () => {
        clearTimeout(timer);
        outdated.abort();
      };
    });
  });
}
