import { type Context, contextText } from '../../core/assistant/context/context.ts';
import type { ShellNotes } from '../../core/assistant/context/shell.ts';
import type { Exchange } from '../../core/assistant/exchange.ts';
import { LIVE_INSTRUCTIONS } from '../../core/assistant/prompts/mode.ts';
import { percent } from '../../core/format.ts';
import type { Redacted } from '../../core/redaction/brand.ts';
import type { Turn } from '../../services/assistant/assistant.ts';
import type { RedactedItem } from '../../services/items/load.ts';
import { readPicture } from '../../services/ocr/read-picture.ts';
import { settings } from '../../ui/state/settings.ts';
import { redactOpenItem } from '../document/redacted.ts';
import { needsTranscript } from './clip-transcript.ts';
import { terminalForContext } from './terminal-notes.ts';

/** The open item as a model may get it, after OCR. A clip's text changes too much to be read. */
export const redactForModel = (onStatus: (text: string) => void = () => {}): Promise<RedactedItem> =>
  redactOpenItem('model', async (still) => {
    if (still.capture.kind === 'clip') return undefined;
    const onProgress = (share: number): void => onStatus(`Reading the text… ${percent(share)}`);
    // A question is still worth asking if OCR fails, and the facts then say that text is missing.
    return readPicture(still, { onProgress }).catch(() => undefined);
  });

export const contextOf = (item: RedactedItem, notes?: ShellNotes): Promise<Redacted<Context>> =>
  item.context({
    shellNotes: settings.value.sendsTerminal ? notes : undefined,
    hearsSound: !needsTranscript(),
  });

/** Earlier turns go as text alone, so only the capture as it is now is ever sent. */
export const earlierTurns = (exchanges: readonly Exchange[]): Turn[] =>
  exchanges
    .filter(({ answer }) => answer.trim())
    .flatMap(({ question, answer }): Turn[] => [
      { role: 'user', parts: [question] },
      { role: 'model', parts: [answer] },
    ]);

export async function liveBriefing(): Promise<string> {
  const { notes } = await terminalForContext();
  return `${LIVE_INSTRUCTIONS}\n\n${contextText(await contextOf(await redactForModel(), notes))}`;
}
