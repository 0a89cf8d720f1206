import { computed, effect, signal } from '@preact/signals';
import type { Exchange } from '../../core/assistant/exchange.ts';
import { ask } from '../../core/assistant/prompts/ask.ts';
import type { Item } from '../../core/capture/capture.ts';
import type { Redacted } from '../../core/redaction/brand.ts';
import { type Exposure, exposureOf, exposureOfSteps } from '../../core/redaction/exposure.ts';
import { unreadImage } from '../../core/text/page-text.ts';
import { onChange } from '../../services/store/changes.ts';
import { loadConversation, saveExchange, withExchange } from '../../services/store/conversations.ts';
import { copyText } from '../../ui/actions/copy-text.ts';
import { announceFailure } from '../../ui/state/announce.ts';
import { redactOpenItem } from '../document/redacted.ts';
import { captureId, item, pageText } from '../document/stored.ts';

const stored = signal<readonly Exchange[]>([]);

/** The exchange that this tab is working on, or could not store. */
export const current = signal<Exchange | undefined>(undefined);

/** What was being answered when its tab closed counts as stopped. */
export const exchanges = computed<readonly Exchange[]>(() => {
  const settled = stored.value.map(
    (exchange): Exchange => (exchange.state === 'answering' ? { ...exchange, state: 'stopped' } : exchange),
  );
  return current.value ? withExchange(settled, current.value) : settled;
});

export const isAnswering = computed<boolean>(() => current.value?.state === 'answering');

async function reload(id: string): Promise<void> {
  stored.value = await loadConversation(id);
}

effect(() => {
  const id = captureId.value;
  if (!id) return undefined;
  reload(id).catch(announceFailure);
  return onChange('conversation', (changedId) => changedId === id && reload(id));
});

export async function keep(exchange: Exchange): Promise<void> {
  const id = captureId.value;
  if (!id) return;
  await saveExchange(id, exchange);
  await reload(id);
  if (current.value === exchange && exchange.state !== 'answering') current.value = undefined;
}

/** What a model would see of a capture, judged by as much of its text as is known so far. */
export const exposureNow = (open: Item): Exposure =>
  open.kind === 'steps'
    ? exposureOfSteps(open)
    : exposureOf(open, pageText.peek() ?? unreadImage(open.source));

export function keepSpoken({ question, answer }: Pick<Exchange, 'question' | 'answer'>): void {
  if (!item.value) return;
  const exposure = exposureNow(item.value);
  keep({
    id: crypto.randomUUID(),
    mode: ask.name,
    question: question || '…',
    answer,
    state: 'answered',
    exposure,
  }).catch(announceFailure);
}

/** An answer, or a part of it, for the clipboard or a ticket. It is judged again, as more may just have been hidden. */
export const quote = async (exchange: Exchange, text: string): Promise<Redacted<string>> =>
  (await redactOpenItem('file')).quote(exchange, text);

export const copyQuote = (exchange: Exchange, text: string): Promise<void> =>
  quote(exchange, text).then(copyText).catch(announceFailure);
