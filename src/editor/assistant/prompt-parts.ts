import {
  buildContext,
  type Context,
  contextText,
  withRecording,
  withTranscript,
} from '../../core/assistant/context/context.ts';
import { type ShellNotes, shellFacts } from '../../core/assistant/context/shell.ts';
import type { Exchange } from '../../core/assistant/exchange.ts';
import { LIVE_INSTRUCTIONS } from '../../core/assistant/prompts/mode.ts';
import { tileLabel } from '../../core/assistant/prompts/tiles.ts';
import type { Capture } from '../../core/capture/capture.ts';
import { percent } from '../../core/format.ts';
import type { Rect } from '../../core/geometry/geometry.ts';
import { redactWithSecrets, type SecretFreeView } from '../../core/redaction/secrets.ts';
import type { RedactedSteps } from '../../core/redaction/steps.ts';
import { parseCustomPatterns } from '../../core/secrets/custom-patterns.ts';
import { personalKindsIn } from '../../core/settings/personal-kinds.ts';
import type { Transcript } from '../../core/speech/transcript.ts';
import type { PageText } from '../../core/text/page-text.ts';
import type { ClipPart, Turn } from '../../services/assistant/assistant.ts';
import { browserName } from '../../services/browser/browser-name.ts';
import { readPicture } from '../../services/ocr/read-picture.ts';
import type { RedactedClip } from '../../services/redaction/clip.ts';
import type { RedactedPicture } from '../../services/redaction/picture.ts';
import { encodeTiles } from '../../services/render/encode.ts';
import { loadPageText } from '../../services/store/page-text.ts';
import { settings } from '../../ui/state/settings.ts';
import { item, picture } from '../document/stored.ts';
import { stepsForModel } from './step-parts.ts';
import { isPictured, type Subject } from './subject.ts';
import { terminalForContext } from './terminal-notes.ts';

/** A question is still worth asking if OCR fails. A clip's text changes too much to be read. */
export async function readForContext(
  shown: Subject,
  onStatus: (text: string) => void = () => {},
): Promise<PageText> {
  if (!isPictured(shown) || shown.capture.clip) return loadPageText(shown.capture);
  return readPicture(shown, (share) => onStatus(`Reading the text… ${percent(share)}`)).catch(() =>
    loadPageText(shown.capture),
  );
}

/** What a model may be told of a capture. */
export const viewForModel = (
  capture: Capture,
  pageText: PageText,
  exchanges?: readonly Exchange[],
  transcript?: Transcript,
): SecretFreeView =>
  redactWithSecrets(
    { capture, pageText, exchanges, transcript },
    parseCustomPatterns(settings.value.ownSecrets),
    personalKindsIn(settings.value),
  );

export function contextOf(view: SecretFreeView, steps?: RedactedSteps, notes?: ShellNotes): Context {
  const withheld = settings.value.withheldContext;
  const shell = notes && settings.value.sendsTerminal ? shellFacts(notes, view, steps) : undefined;
  const context = { shell, ...buildContext(view, { browser: browserName(), withheld }) };
  return steps ? withRecording(context, steps, withheld) : withTranscript(context, view);
}

export const clipPart = ({ key, seconds, hasSound, encode, stills }: RedactedClip): ClipPart => ({
  key,
  seconds,
  hasSound,
  video: (progress) => encode('webm', progress),
  frames: stills,
});

export async function pictureParts(shown: RedactedPicture, tiles: readonly Rect[]): Promise<Turn['parts']> {
  const images = await encodeTiles(shown, tiles);
  if (tiles.length === 1) return images;
  return tiles.flatMap((tile, index) => {
    const image = images[index];
    return image ? { label: tileLabel(tile, index, shown.area), image } : [];
  });
}

/** Earlier turns go as text alone, so only the capture as it is now is ever sent. */
export const earlierTurns = (exchanges: readonly Exchange[]): Turn[] =>
  exchanges
    .filter(({ answer }) => answer.trim())
    .flatMap(({ question, answer }): Turn[] => [
      { role: 'user', parts: [question] },
      { role: 'model', parts: [answer] },
    ]);

export async function liveBriefing(): Promise<string> {
  const subject = (): Subject | undefined => picture.value ?? (item.value && { capture: item.value });
  const read = subject();
  const pageText = read && (await readForContext(read));
  const { notes } = await terminalForContext();
  const steps = await stepsForModel();
  // Taken after OCR, during which the user may have blurred more, or chosen another step.
  const capture = subject()?.capture;
  if (capture?.source.id !== read?.capture.source.id) return liveBriefing();
  const facts =
    pageText && capture ? contextText(contextOf(viewForModel(capture, pageText), steps, notes)) : '';
  return `${LIVE_INSTRUCTIONS}\n\n${facts}`;
}
