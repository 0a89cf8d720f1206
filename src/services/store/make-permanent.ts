import { type Capture, withEditsApplied } from '../../core/capture/capture.ts';
import { readCapture } from '../../core/capture/read-capture.ts';
import { uncoveredUrl } from '../../core/redaction/frame-address.ts';
import { withoutHiddenParts } from '../../core/redaction/permanent-edits.ts';
import { uncoveredOrigin } from '../../core/redaction/tab-title.ts';
import { deleteCamera } from './camera.ts';
import { stillThere } from './captures.ts';
import { publish } from './changes.ts';
import { database } from './database.ts';
import { readPageText } from './page-text.ts';
import { allChunksOf } from './recordings.ts';
import { RENDERS } from './renders.ts';
import { putRevised } from './revisions.ts';

/**
 * Swaps the source for `flattened`, which must show exactly this revision, and deletes the original and its text.
 * The pictures of steps go through `applyStepEditsPermanently`, which also erases their words from the set, and
 * announces its change.
 */
export async function applyEditsPermanently({ id, revision }: Capture, flattened: Blob): Promise<void> {
  const transaction = (await database()).transaction(
    ['captures', 'images', 'chunks', 'readings', 'conversations', 'transcripts', 'entries', ...RENDERS],
    'readwrite',
  );
  const pageTexts = transaction.objectStore('readings');
  const [captures, images] = [transaction.objectStore('captures'), transaction.objectStore('images')];
  const stored = readCapture(stillThere(await captures.get(id)));
  if (stored.revision !== revision)
    throw new Error('The picture changed meanwhile, so the original was kept. Try again.');
  const permanent = {
    ...withEditsApplied(stored, crypto.randomUUID()),
    origin: { ...uncoveredOrigin(stored), url: uncoveredUrl(stored) },
  };
  const conversations = transaction.objectStore('conversations');
  const transcripts = transaction.objectStore('transcripts');
  const kept = withoutHiddenParts(
    {
      capture: stored,
      pageText: await readPageText(transaction, stored),
      exchanges: await conversations.get(id),
      transcript: await transcripts.get(stored.source.id),
    },
    permanent,
  );
  await Promise.all([
    conversations.put(kept.exchanges, id),
    pageTexts.delete(stored.source.id),
    pageTexts.put(kept.pageText, permanent.source.id),
    transcripts.delete(stored.source.id),
    kept.transcript && transcripts.put(kept.transcript, permanent.source.id),
    images.delete(stored.source.id),
    transaction.objectStore('chunks').delete(allChunksOf(stored.source.id)),
    deleteCamera(transaction, stored.source.id),
    images.put({ blob: flattened }, permanent.source.id),
    putRevised(transaction, permanent),
    transaction.done,
  ]);
  publish({ topic: 'capture', id });
  publish({ topic: 'conversation', id });
  publish({ topic: 'transcript', id });
}
