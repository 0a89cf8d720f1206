import type { SentCapture } from '../../core/agent/sent-capture.ts';
import {
  buildContext,
  CLIP_PARTS,
  CONTEXT_PARTS,
  type Context,
  RECORDING_PARTS,
  withRecording,
  withTranscript,
} from '../../core/assistant/context/context.ts';
import { picturesToSend } from '../../core/assistant/context/recording.ts';
import { tilesOf } from '../../core/assistant/prompts/tiles.ts';
import type { Capture } from '../../core/capture/capture.ts';
import { counted } from '../../core/format.ts';
import { redactWithSecrets, type SecretFreeView } from '../../core/redaction/secrets.ts';
import { parseCustomPatterns } from '../../core/secrets/custom-patterns.ts';
import { maskSecrets } from '../../core/secrets/mask.ts';
import { browserName } from '../../services/browser/browser-name.ts';
import type { CopyRequest, PreparedCopy } from '../../services/messages/offscreen-calls.ts';
import { readPicture } from '../../services/ocr/read-picture.ts';
import { redactClip } from '../../services/redaction/clip.ts';
import { redactPicture } from '../../services/redaction/picture.ts';
import { loadRedactedSteps } from '../../services/redaction/steps.ts';
import { withPicture } from '../../services/render/picture.ts';
import { loadCapture } from '../../services/store/captures.ts';
import { loadPageText } from '../../services/store/page-text.ts';
import { loadTranscript } from '../../services/store/transcripts.ts';
import { nextBasis } from './basis.ts';
import { clipImages, pictureImages, stepImages } from './images.ts';

type Content = Omit<SentCapture, 'version' | 'id' | 'sentAt'>;

async function viewOf(capture: Capture, { choices }: CopyRequest): Promise<SecretFreeView> {
  const [pageText, transcript] = await Promise.all([loadPageText(capture), loadTranscript(capture)]);
  const own = parseCustomPatterns(choices.ownSecrets);
  return redactWithSecrets({ capture, pageText, transcript }, own, choices.personalKinds);
}

const factsOf = (view: SecretFreeView, { choices }: CopyRequest): Context =>
  buildContext(view, { browser: browserName(), withheld: choices.withheld });

const sends = (part: string, { choices }: CopyRequest): boolean => !choices.withheld.includes(part);

const switchedOff = (parts: Record<string, string>, request: CopyRequest): string[] =>
  Object.entries(parts).flatMap(([part, name]) =>
    sends(part, request) ? [] : `“${name}” is switched off in What Is Sent.`,
  );

const pictureContent = (capture: Capture, request: CopyRequest): Promise<Content> =>
  withPicture(capture.id, async ({ bitmap, capture: stored }) => {
    if (stored.source.id !== capture.source.id) throw new Error('The picture changed meanwhile. Try again.');
    // The picture is still worth sending if OCR fails, and the omissions say so.
    await readPicture({ bitmap, capture }, undefined, request.choices.ocrLanguage).catch(() => undefined);
    const view = await viewOf(capture, request);
    const pageText = sends('page', request) ? await loadPageText(capture) : undefined;
    const images = sends('media', request)
      ? await pictureImages(redactPicture({ bitmap, capture, pageText }))
      : [];
    const omissions = switchedOff(CONTEXT_PARTS, request);
    const tiles = tilesOf(view.area).length;
    if (images.length > 0 && images.length < tiles)
      omissions.push(
        `The capture is very tall, so only the first ${images.length} of its ${tiles} parts are pictured.`,
      );
    if (view.hasUnreadText) omissions.push('Text inside images could not be read.');
    const facts = factsOf(view, request);
    return {
      kind: 'picture',
      title: facts.page?.title ?? '',
      note: view.mask(request.note),
      facts,
      images,
      omissions,
    };
  });

async function clipContent(capture: Capture, request: CopyRequest): Promise<Content> {
  const [view, clip] = [await viewOf(capture, request), redactClip(capture)];
  const facts = factsOf(view, request);
  const omissions = switchedOff({ ...CONTEXT_PARTS, ...CLIP_PARTS }, request);
  if (clip.hasSound && view.transcriptProgress < 1) omissions.push('The transcript is not finished.');
  return {
    kind: 'clip',
    title: facts.page?.title ?? '',
    note: view.mask(request.note),
    facts: sends('transcript', request) ? withTranscript(facts, view) : facts,
    images: sends('media', request) ? await clipImages(clip) : [],
    omissions,
  };
}

async function stepsContent(
  set: Capture,
  pictures: readonly Capture[],
  request: CopyRequest,
): Promise<Content> {
  const own = parseCustomPatterns(request.choices.ownSecrets);
  const steps = await loadRedactedSteps(set, (text) => maskSecrets(text, own));
  const shown = pictures.find(({ id }) => id === request.pictureId) ?? pictures.at(-1) ?? set;
  const chosen = picturesToSend(steps, shown.id);
  const marks: NonNullable<Context['marks']>[number][] = [];
  for (const [index, { pictureId }] of chosen.entries()) {
    const picture = pictures.find(({ id, shapes }) => id === pictureId && shapes.length > 0);
    const found = picture && factsOf(await viewOf(picture, request), request).marks;
    marks.push(...(found ?? []).map((mark) => ({ ...mark, picture: index })));
  }
  const ofPictures = { ...factsOf(await viewOf(shown, request), request), marks };
  // A word that one picture hides is masked in the text of the others too.
  const masked: Context = JSON.parse(JSON.stringify(ofPictures), (_key, value: unknown) =>
    typeof value === 'string' ? steps.mask(value) : value,
  );
  const omissions = switchedOff({ ...CONTEXT_PARTS, ...RECORDING_PARTS }, request);
  if (chosen.length < pictures.length)
    omissions.push(
      `The pictures of ${counted(pictures.length - chosen.length, 'earlier step')} are left out.`,
    );
  return {
    kind: 'steps',
    title: sends('page', request) ? steps.title : '',
    note: steps.mask(request.note),
    facts: withRecording(masked, steps, request.choices.withheld),
    images: sends('media', request) ? await stepImages(steps, shown.id) : [],
    omissions,
  };
}

/** Makes the record for the host from the redacted views of a stored item. */
export async function prepareCopy(request: CopyRequest): Promise<PreparedCopy | null> {
  const stored = await loadCapture(request.captureId);
  if (!stored) throw new Error('This capture has been deleted.');
  const basis = await nextBasis(stored, request.basis);
  if (!basis) return null;
  const content = stored.hasSteps
    ? await stepsContent(stored, basis.captures, request)
    : await (stored.clip ? clipContent : pictureContent)(basis.captures[0] ?? stored, request);
  return { basis, record: { version: 1, id: stored.id, sentAt: request.sentAt, ...content } };
}
