import type { Clip } from '../../core/capture/capture.ts';
import { readCapture } from '../../core/capture/read-capture.ts';
import { markStale } from '../../core/library/entry.ts';
import { EMPTY_TRANSCRIPT, type Transcript } from '../../core/speech/transcript.ts';
import { publish } from './changes.ts';
import { database } from './database.ts';
import { changeEntryIn } from './entries.ts';

/** Undefined if none has been begun. Follow the topic `transcript` for changes. */
export const loadTranscript = async ({ source }: Clip): Promise<Transcript | undefined> =>
  (await database()).get('transcripts', source.id);

/** Returns false, and stores nothing, if the source has gone meanwhile, as its words must not outlive it. */
export async function changeTranscript(
  { id, source }: Clip,
  change: (transcript: Transcript) => Transcript,
): Promise<boolean> {
  const transaction = (await database()).transaction(['captures', 'transcripts', 'entries'], 'readwrite');
  const transcripts = transaction.objectStore('transcripts');
  const [stored, transcript = EMPTY_TRANSCRIPT] = await Promise.all([
    transaction.objectStore('captures').get(id),
    transcripts.get(source.id),
  ]);
  if (!stored || readCapture(stored).source.id !== source.id) return false;
  await Promise.all([
    transcripts.put(change(transcript), source.id),
    changeEntryIn(transaction.objectStore('entries'), id, markStale),
    transaction.done,
  ]);
  publish({ topic: 'transcript', id });
  publish({ topic: 'entry', id });
  return true;
}
