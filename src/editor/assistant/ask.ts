import { computed, signal } from '@preact/signals';
import type { Exchange } from '../../core/assistant/exchange.ts';
import { ask as askMode } from '../../core/assistant/prompts/ask.ts';
import { codingPrompt } from '../../core/assistant/prompts/coding-prompt.ts';
import { type AskMode, instructionsFor, NO_MEDIA } from '../../core/assistant/prompts/mode.ts';
import { askModes } from '../../core/assistant/prompts/modes.ts';
import { asksToPoint, BOXES_SCHEMA, point } from '../../core/assistant/prompts/point.ts';
import { messageOf } from '../../core/error-message.ts';
import { AssistantError } from '../../services/assistant/assistant.ts';
import { connectAssistant, hasAssistant } from '../../services/assistant/connect.ts';
import { copyText } from '../../ui/actions/copy-text.ts';
import { announce, announceFailure } from '../../ui/state/announce.ts';
import { settings } from '../../ui/state/settings.ts';
import { redactOpenItem } from '../document/redacted.ts';
import { item, picture } from '../document/stored.ts';
import { prepareTranscript } from './clip-transcript.ts';
import { current, exchanges, exposureNow, isAnswering, keep } from './conversation.ts';
import { followPointing } from './pointing.ts';
import { contextOf, earlierTurns, redactForModel } from './prompt-parts.ts';
import { type TerminalReading, terminalForContext } from './terminal-notes.ts';

const TEMPLATE_NOTE = 'No model is set up, so this is a template, filled in from the capture.';
const NO_TERMINAL_NOTE = 'The terminal’s last commands are missing.';
const UNFINISHED_TRANSCRIPT_NOTE =
  'The clip’s transcript was not finished, so some of what is said is missing.';

// Kept here and not in the panel, so that closing the panel loses nothing.
export const draft = signal('');
export const modeName = signal(askMode.name);
export const modes = computed<AskMode[]>(() => askModes(settings.value));
export const modeNamed = (name: string): AskMode => modes.value.find((mode) => mode.name === name) ?? askMode;

/** What the answer is waiting for. */
export const status = signal<string | undefined>(undefined);

let request: AbortController | undefined;

export function stopAnswer(): void {
  request?.abort();
}

function update(change: Partial<Exchange>): void {
  current.value &&= { ...current.value, ...change };
}

function onStatus(text?: string): void {
  status.value = text;
}

const rejectOnAbort = (signal: AbortSignal): Promise<never> =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

async function answer(
  question: string,
  mode: AskMode,
  exchangeId: string,
  reading: Promise<TerminalReading>,
  signal: AbortSignal,
): Promise<void> {
  const template = hasAssistant(settings.value) ? undefined : mode.template;
  const assistant = template ? undefined : await connectAssistant(settings.value);
  const onReading = (text: string): void => {
    if (!signal.aborted) onStatus(text);
  };
  const preparing = Promise.all([prepareTranscript(onReading), reading]).then(
    async ([hasTranscript, terminal]) => ({
      hasTranscript,
      terminal,
      redacted: await redactForModel(onReading),
    }),
  );
  const { hasTranscript, terminal, redacted } = await Promise.race([preparing, rejectOnAbort(signal)]);
  onStatus();
  const seen = picture.value?.capture;
  const context = await contextOf(redacted, terminal.notes);
  update({ exposure: redacted.view.exposure });
  const gap = [
    hasTranscript &&
      redacted.kind === 'clip' &&
      redacted.view.transcriptProgress < 1 &&
      UNFINISHED_TRANSCRIPT_NOTE,
    terminal.problem && `${NO_TERMINAL_NOTE} ${terminal.problem}`,
  ]
    .filter(Boolean)
    .join(' ');
  const onNote = (note: string): void => update({ note: `${note} ${gap}`.trim() });
  if (gap) onNote('');
  if (!assistant) {
    onNote(TEMPLATE_NOTE);
    return update({ answer: template?.(question, context) });
  }

  const isPointing = mode === point;
  const isSent = !settings.value.withheldContext.includes('media');
  if (isPointing && !isSent)
    throw new AssistantError('Pointing needs the picture. Switch it on under What Is Sent.', 'retry');
  if (isPointing && !seen)
    throw new AssistantError('Pointing needs a picture. Choose a step that has one.', 'retry');
  const media = !isSent ? [NO_MEDIA] : await (isPointing ? redacted.stillTiles() : redacted.modelMedia());
  const earlier = redacted.view.exchanges.filter(({ id }) => id !== exchangeId);
  const prompt = {
    instructions: instructionsFor(mode),
    turns: [
      ...earlierTurns(earlier),
      { role: 'user', parts: [...media, { facts: context }, question] } as const,
    ],
    schema: isPointing ? BOXES_SCHEMA : undefined,
  };
  let text = '';
  for await (const piece of assistant(prompt, signal, { onStatus, onNote })) {
    text += piece;
    if (!isPointing) update({ answer: text });
  }
  if (isPointing && seen) update(await followPointing(text, question, seen));
}

async function copyPrompt(exchange: Exchange, caveat = ''): Promise<void> {
  const redacted = await redactOpenItem('file');
  if (!redacted.view.withholds(exchange))
    copyText(
      redacted.quote(exchange, exchange.answer),
      `The prompt is on the clipboard. ${caveat}`.trim(),
      caveat ? 'notice' : 'done',
    );
  else announce('The prompt was not copied, as it may quote what you have just hidden. Ask again.', 'notice');
}

interface AskOptions {
  /** An exchange to replace. Repeating a question that just failed replaces that exchange too. */
  readonly again?: Exchange;
  /** What the user is told along with the news that a prompt was copied. */
  readonly caveat?: string;
}

export async function ask(typed: string, chosen: AskMode, { again, caveat }: AskOptions = {}): Promise<void> {
  const question = typed.trim() || chosen.usualQuestion;
  if (isAnswering.value || !question || !item.value) return;
  if (draft.value.trim() === question) draft.value = '';
  const mode = chosen === askMode && asksToPoint(question) ? point : chosen;
  const last = exchanges.value.at(-1);
  const id =
    (again ?? (last?.question === question && last.state !== 'answered' ? last : undefined))?.id ??
    crypto.randomUUID();
  current.value = {
    id,
    mode: mode.name,
    question,
    answer: '',
    state: 'answering',
    exposure: exposureNow(item.value),
  };
  request = new AbortController();
  const { signal: stopped } = request;
  // An answer that is asked for again stays stored until there is a new one.
  if (!again?.answer) await keep(current.value).catch(announceFailure);
  try {
    const terminal = terminalForContext();
    await answer(question, mode, id, terminal, stopped);
    update({ state: 'answered' });
    if (mode === codingPrompt)
      await copyPrompt(current.value, caveat ?? ((await terminal).problem && NO_TERMINAL_NOTE));
  } catch (error) {
    const failure = {
      message: messageOf(error),
      remedy: error instanceof AssistantError ? error.remedy : 'retry',
    } as const;
    update(stopped.aborted ? { state: 'stopped' } : { state: 'failed', failure });
    if (again?.answer && !current.value.answer) update({ answer: again.answer, exposure: again.exposure });
    // A failed question goes back in the field, so that it can be reworded without being typed again.
    if (!stopped.aborted) draft.value ||= question;
  }
  onStatus();
  await keep(current.value).catch(announceFailure);
}
