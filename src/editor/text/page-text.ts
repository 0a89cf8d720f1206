import { computed, effect } from '@preact/signals';
import { type RedactedView, redact } from '../../core/redaction/view.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { onChange } from '../../services/store/changes.ts';
import { loadPageText } from '../../services/store/page-text.ts';
import { copyTextOf, readWithProgress } from '../../ui/actions/copy-picture-text.ts';
import { announceFailure } from '../../ui/state/announce.ts';
import { stillPicture } from '../document/frame.ts';
import { redactOpenItem } from '../document/redacted.ts';
import { pageText, picture, sourceId } from '../document/stored.ts';

effect(() => {
  const [id, capture] = [sourceId.value, picture.peek()?.capture];
  pageText.value = undefined;
  if (!capture) return undefined;
  async function refresh(): Promise<void> {
    const loaded = capture && (await loadPageText(capture));
    if (sourceId.value === id) pageText.value = loaded;
  }
  refresh().catch(announceFailure);
  return onChange('page-text', (changedId) => changedId === capture.id && refresh());
});

/** The open picture as its exits see it, for the editor to show. They load their own with `redactOpenItem`. */
export const view = computed<RedactedView | undefined>(
  () =>
    picture.value && pageText.value && redact({ capture: picture.value.capture, pageText: pageText.value }),
);

/** All of the open picture's text, after OCR if that is still needed. */
export async function readInFull(): Promise<PageText> {
  const current = await stillPicture();
  const read = await readWithProgress(current);
  if (sourceId.value !== current.capture.source.id)
    throw new Error('The picture changed meanwhile. Try again.');
  return read;
}

export const copyVisibleText = (): Promise<void> =>
  stillPicture()
    .then(() => redactOpenItem('file', readWithProgress))
    .then(copyTextOf)
    .catch(announceFailure);
