import { computed, effect, signal } from '@preact/signals';
import type { Reading } from '../../core/text/reading.ts';
import { visibleText } from '../../core/text/visible-text.ts';
import { onChange } from '../../services/store/changes.ts';
import { loadReading } from '../../services/store/readings.ts';
import { announce, announceFailure, dismiss } from '../../ui/announce.ts';
import { copyText } from '../../ui/copy-text.ts';
import { picture } from '../document/stored.ts';

const sourceId = computed(() => picture.value?.capture.source.id);

/** What is known of the open picture's text so far. */
export const reading = signal<Reading | undefined>(undefined);

effect(() => {
  const [id, capture] = [sourceId.value, picture.peek()?.capture];
  reading.value = undefined;
  if (!capture) return undefined;
  async function refresh(): Promise<void> {
    const loaded = capture && (await loadReading(capture));
    if (sourceId.value === id) reading.value = loaded;
  }
  refresh().catch(announceFailure);
  return onChange('reading', (changedId) => changedId === capture.id && refresh());
});

/** All of the open picture's text, after OCR if that is still needed. */
export async function readInFull(): Promise<Reading> {
  const current = picture.value;
  if (!current) throw new Error('There is no picture to read.');
  announce('Reading the text…', 'busy');
  const { readPicture } = await import('../../services/ocr/read-picture.ts');
  const read = await readPicture(current, (share) =>
    announce(`Reading the text… ${Math.round(share * 100)}%`, 'busy'),
  );
  if (sourceId.value !== current.capture.source.id)
    throw new Error('The picture changed meanwhile. Try again.');
  dismiss();
  return read;
}

export async function copyVisibleText(): Promise<void> {
  try {
    const read = await readInFull();
    // The picture is taken afresh, as a blur may have been drawn during OCR.
    const text = picture.value && visibleText(picture.value.capture, read);
    if (text) await copyText(text);
    else announce('No text was found in this picture.', 'notice');
  } catch (error) {
    announceFailure(error);
  }
}
