import type { Capture, Clip, PictureCapture } from '../../core/capture/capture.ts';
import { readItem } from '../../core/capture/read-capture.ts';
import type { StoredSteps } from '../../core/redaction/steps.ts';
import type { StoredCapture } from '../../core/redaction/view.ts';
import { stillThere } from './captures.ts';
import { database } from './database.ts';
import { readPageText } from './page-text.ts';
import { readHiddenText, readStepPictures } from './step-pictures.ts';
import { readLog } from './steps.ts';

export interface CaptureSnapshot<C extends Capture = Capture> extends StoredCapture {
  readonly kind: C['kind'];
  readonly capture: C;
}

export interface StepsSnapshot extends StoredSteps {
  readonly kind: 'steps';
  readonly pictures: readonly Capture[];
}

/** An item with all that is stored beside it, hidden parts included, as it was at one moment. */
export type Snapshot = CaptureSnapshot<PictureCapture> | CaptureSnapshot<Clip> | StepsSnapshot;

/**
 * Reads in one transaction, so that one revision's marks are never judged against another's text. `record` takes the
 * place of the stored one. An editor passes its own, which has the edits that could not be stored.
 */
export async function loadSnapshot(id: string, record?: Capture): Promise<Snapshot> {
  const transaction = (await database()).transaction([
    'captures',
    'readings',
    'conversations',
    'transcripts',
    'stepLists',
    'stepLogs',
  ]);
  const item = record ?? readItem(stillThere(await transaction.objectStore('captures').get(id)));
  const exchanges = await transaction.objectStore('conversations').get(id);
  if (item.kind === 'steps') {
    const list = stillThere(await transaction.objectStore('stepLists').get(id));
    const pictures = await readStepPictures(transaction, id);
    const hidden = await readHiddenText(transaction, pictures, list.hiddenByDeleted);
    return {
      kind: 'steps',
      set: item,
      list,
      log: await readLog(transaction, id),
      hidden,
      pictures,
      exchanges,
    };
  }
  const pageText = await readPageText(transaction, item);
  if (item.kind === 'picture') return { kind: 'picture', capture: item, pageText, exchanges };
  const transcript = await transaction.objectStore('transcripts').get(item.source.id);
  return { kind: 'clip', capture: item, pageText, exchanges, transcript };
}
