import { computed, signal } from '@preact/signals';
import { messageOf } from '../../core/error-message.ts';
import { AssistantError } from '../../services/assistant/assistant.ts';
import { connectAssistant } from '../../services/assistant/connect.ts';
import { type Exchange, exposureOf, promptFor } from '../../services/assistant/exchange.ts';
import { flattenToPng } from '../../services/render/flatten.ts';
import type { Picture } from '../../services/render/picture.ts';
import { settings } from '../../ui/settings.ts';

export interface Entry extends Exchange {
  readonly state: 'answering' | 'answered' | 'stopped' | 'failed';
  readonly failure?: AssistantError;
}

// Kept here and not in the panel, so that closing the panel loses nothing.
export const entries = signal<readonly Entry[]>([]);
export const draft = signal('');
export const answering = computed(() => entries.value.at(-1)?.state === 'answering');

let request: AbortController | undefined;

export function stopAnswer(): void {
  request?.abort();
}

/** Asking again what went unanswered replaces that attempt. */
function entriesBefore(question: string): readonly Entry[] {
  const last = entries.value.at(-1);
  return last?.question === question && last.state !== 'answered'
    ? entries.value.slice(0, -1)
    : entries.value;
}

export async function ask(question: string, picture: Picture): Promise<void> {
  if (answering.value || !question) return;
  if (draft.value.trim() === question) draft.value = '';
  const earlier = entriesBefore(question);
  let entry: Entry = { question, answer: '', exposure: exposureOf(picture.capture), state: 'answering' };
  const update = (change: Partial<Entry>): void => {
    entry = { ...entry, ...change };
    entries.value = [...earlier, entry];
  };
  update({});
  request = new AbortController();
  const { signal: stopped } = request;
  try {
    const [assistant, png] = await Promise.all([connectAssistant(settings.value), flattenToPng(picture)]);
    for await (const text of assistant(promptFor(earlier, entry, png), stopped))
      update({ answer: entry.answer + text });
    update({ state: 'answered' });
  } catch (error) {
    if (stopped.aborted) return update({ state: 'stopped' });
    const failure = error instanceof AssistantError ? error : new AssistantError(messageOf(error), 'retry');
    update({ state: 'failed', failure });
    // Back in the field, it can be reworded without being typed again.
    draft.value ||= question;
  }
}
