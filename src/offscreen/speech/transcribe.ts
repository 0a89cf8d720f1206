import type { InputAudioTrack } from 'mediabunny';
import type { Clip } from '../../core/capture/capture.ts';
import type { TimeSpan } from '../../core/capture/trim.ts';
import { makeCorrection } from '../../core/speech/make-correction.ts';
import type { Transcript } from '../../core/speech/transcript.ts';
import {
  EMPTY_TRANSCRIPT,
  lineAround,
  transcriptProgress,
  unrecognizedSpans,
  withLine,
  withSpans,
  withWords,
} from '../../core/speech/transcript.ts';
import { voicedSpans } from '../../core/speech/voiced-spans.ts';
import { openClip } from '../../services/media/clips/frames.ts';
import { readSound } from '../../services/media/clips/read-sound.ts';
import { createSpeechSegmenter, recognizeSpeech } from '../../services/speech/recognizer.ts';
import { withTranscriptionLock } from '../../services/speech/transcription-lock.ts';
import { loadClip } from '../../services/store/captures.ts';
import { changeTranscript, loadTranscript } from '../../services/store/transcripts.ts';

/** Sound is decoded this many seconds at a time, so memory does not grow with the clip. */
const BLOCK_SECONDS = 5;

/** Returns a function that searches the next block for speech, and stores the spans that it finds. */
function speechFinder(capture: Clip, track: InputAudioTrack | null, from: number): () => Promise<unknown> {
  const [segmenter, duration] = [createSpeechSegmenter(), capture.clip.duration];
  let position = from;
  return async () => {
    const block = { start: position, end: Math.min(position + BLOCK_SECONDS, duration) };
    position = track ? block.end : duration;
    const found = track ? await segmenter.push(await readSound(track, block)) : [];
    const isLast = position >= duration;
    const spans = [...found, ...(isLast ? segmenter.flush() : [])].map(({ start, end }) => ({
      start: from + start,
      end: Math.min(from + end, duration),
    }));
    const heardUntil = isLast ? duration : from + segmenter.settledUntil;
    return changeTranscript(capture, (transcript) => withSpans(transcript, spans, heardUntil));
  };
}

/** Takes the next step towards the words of a span. Its line is measured first, which may show that they are known. */
async function recognizeSpan(
  capture: Clip,
  track: InputAudioTrack | null,
  transcript: Transcript,
  span: TimeSpan,
): Promise<unknown> {
  const line = lineAround(transcript, span);
  if (!track || !line || line.voiced) {
    const text = track ? await recognizeSpeech(await readSound(track, span)) : '';
    return changeTranscript(capture, (stored) => withWords(stored, span, text));
  }
  const sound = await readSound(track, line);
  const voiced = voicedSpans(sound, line.start);
  const text = await recognizeSpeech(sound);
  // Words that the line has already may hold a correction from an earlier release, which hearing it again brings out.
  const earlier = line.text === null || line.text === text ? [] : [makeCorrection(line, text, line.text)];
  return changeTranscript(capture, (stored) =>
    withLine(stored, line, ({ corrections = [] }) => ({
      text,
      voiced,
      corrections: [...earlier, ...corrections],
    })),
  );
}

/** Each step is chosen from what is stored, so the work follows edits and resumes wherever it was cut off. */
async function transcribeSource(opened: Clip): Promise<void> {
  const input = await openClip(opened);
  try {
    const track = await input.getPrimaryAudioTrack();
    const findSpeech = speechFinder(opened, track, (await loadTranscript(opened))?.heardUntil ?? 0);
    for (;;) {
      const capture = await loadClip(opened.id);
      if (capture?.source.id !== opened.source.id) return;
      const transcript = (await loadTranscript(capture)) ?? EMPTY_TRANSCRIPT;
      if (transcriptProgress(capture, transcript) === 1) return;
      const [span] = unrecognizedSpans(capture, transcript);
      await (span ? recognizeSpan(capture, track, transcript, span) : findSpeech());
    }
  } finally {
    input.dispose();
  }
}

/** Resolves when all that can be heard in the clip is written down, or the clip has gone. */
export const transcribe = (captureId: string): Promise<void> =>
  withTranscriptionLock(captureId, async () => {
    // Making edits permanent gives the clip a new source, which then takes another round.
    for (let capture = await loadClip(captureId); capture; capture = await loadClip(captureId)) {
      if (transcriptProgress(capture, (await loadTranscript(capture)) ?? EMPTY_TRANSCRIPT) === 1) return;
      await transcribeSource(capture);
    }
  });
