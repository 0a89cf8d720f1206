import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB, type StoreNames } from 'idb';
import type { Exchange } from '../../core/assistant/exchange.ts';
import type { Origin } from '../../core/capture/capture.ts';
import type { Intent } from '../../core/capture/modes.ts';
import { isReadable, readItem } from '../../core/capture/read-capture.ts';
import type { DriveRecord } from '../../core/drive/record.ts';
import type { Rect, Size } from '../../core/geometry/geometry.ts';
import { type Entry, entryKey, entryOfCapture } from '../../core/library/entry.ts';
import type { Click } from '../../core/recording/clicks.ts';
import type { Transcript } from '../../core/speech/transcript.ts';
import { pictureIdPrefix } from '../../core/steps/picture-id.ts';
import type { LogEntry, StepList } from '../../core/steps/steps.ts';
import type { PageText } from '../../core/text/page-text.ts';

export interface StoredImage {
  readonly blob: Blob;
  /** Set while `blob` is still the whole frozen frame: the part of it that the user chose. */
  readonly region?: Rect;
  /** Set on a clip that is still as it was recorded, with no duration or index in the file. */
  readonly isUnindexed?: boolean;
}

/** A frozen tab on which the user is selecting. It is listed until it has been cut down or dropped. */
export interface Frame {
  readonly tabId: number;
  readonly origin: Origin;
  readonly frozenAt: number;
  readonly editorTabId?: number;
  /** What to do with the region. By default it opens in the editor. */
  readonly intent?: Intent;
}

/** A file that the user sends to Drive as it is. It never changes, so its revision is always 0. */
export interface UploadedFile {
  readonly name: string;
  readonly createdAt: number;
  readonly blob: Blob;
}

interface Render {
  readonly revision: number;
  readonly blob: Blob;
}

/** A clip that is being recorded, or whose recorder died. */
export interface Recording {
  readonly size: Size;
  readonly origin: Origin;
  readonly createdAt: number;
  readonly hasSound: boolean;
  readonly clicks?: readonly Click[];
}

export interface RecordingChunk {
  readonly blob: Blob;
  /** The length of the recording up to this chunk's end. */
  readonly seconds: number;
}

/**
 * These stores are opened with idb because transactions span them. Plain key-value state goes in idb-keyval.
 * Every object store uses out-of-line keys.
 */
export interface Schema extends DBSchema {
  /** Written by `toRecord`, and unknown until `readItem` has validated it. */
  captures: { key: string; value: unknown };
  /** By source id. */
  images: { key: string; value: StoredImage };
  /** By source id. A source without a record has had none of its text extracted. */
  readings: { key: string; value: PageText };
  /** By capture id: what the automatic search for secrets hid. Present once it has run. */
  screenings: { key: string; value: string };
  /** By the id that the capture and its source will have. */
  frames: { key: string; value: Frame };
  /** By `entryKey`. There is one for each capture and upload. */
  entries: { key: string; value: Entry; indexes: { id: string; tags: string; words: string } };
  /** By capture id. */
  thumbnails: { key: string; value: Render };
  editedClips: { key: string; value: Render };
  /** By the id that the clip and its source will have. */
  recordings: { key: string; value: Recording };
  /** By that id and their order. They are the source of a clip that has no image. */
  chunks: { key: [string, number]; value: RecordingChunk };
  /** By capture id. */
  conversations: { key: string; value: readonly Exchange[] };
  uploads: { key: string; value: UploadedFile };
  /** By the id of a capture or an upload. */
  drive: { key: string; value: DriveRecord; indexes: { wanted: number } };
  /** By the id of a set of steps. */
  stepLists: { key: string; value: StepList };
  /** By `logKey`. */
  stepLogs: { key: LogKey; value: LogEntry };
  /** By the source id of a clip. */
  transcripts: { key: string; value: Transcript };
}

export type ReadTransaction = IDBPTransaction<Schema, StoreNames<Schema>[], 'readonly' | 'readwrite'>;
export type WriteTransaction = IDBPTransaction<Schema, StoreNames<Schema>[], 'readwrite'>;

type LogPart = 'console' | 'requests';
type LogKey = [setId: string, part: LogPart, at: number, id: string];

export const logKey = (setId: string, entry: LogEntry): LogKey => [
  setId,
  'url' in entry ? 'requests' : 'console',
  entry.at,
  entry.id,
];

export function allLogEntriesOf(setId: string, part?: LogPart): IDBKeyRange {
  const prefix = part ? [setId, part] : [setId];
  return IDBKeyRange.bound(prefix, [...prefix, []]);
}

export const allPicturesOf = (setId: string): IDBKeyRange =>
  IDBKeyRange.bound(pictureIdPrefix(setId), `${pictureIdPrefix(setId)}\uffff`);

const ADDED_IN_2 = [
  'readings',
  'screenings',
  'recordings',
  'chunks',
  'uploads',
  'conversations',
  'thumbnails',
  'editedClips',
] as const;

async function upgrade(
  db: IDBPDatabase<Schema>,
  oldVersion: number,
  transaction: IDBPTransaction<Schema, StoreNames<Schema>[], 'versionchange'>,
): Promise<void> {
  if (oldVersion < 1) {
    for (const name of ['captures', 'images', 'frames'] as const) db.createObjectStore(name);
    db.createObjectStore('drive').createIndex('wanted', 'wanted');
  }
  if (oldVersion < 3) {
    for (const name of ['stepLists', 'stepLogs', 'transcripts'] as const) db.createObjectStore(name);
  }
  // This comes last, because it waits for a read.
  if (oldVersion < 2) {
    for (const name of ADDED_IN_2) db.createObjectStore(name);
    const entries = db.createObjectStore('entries');
    entries.createIndex('id', 'id', { unique: true });
    for (const list of ['tags', 'words'] as const) entries.createIndex(list, list, { multiEntry: true });
    for (const record of await transaction.objectStore('captures').getAll()) {
      if (!isReadable(record)) continue;
      const item = readItem(record);
      entries.add(entryOfCapture(item), entryKey(item));
    }
  }
}

let opening: Promise<IDBPDatabase<Schema>> | undefined;

export function database(): Promise<IDBPDatabase<Schema>> {
  const resetConnection = (): void => {
    opening = undefined;
  };
  opening ??= openDB<Schema>('screenshot-capture-pro', 3, {
    upgrade: (db, oldVersion, _newVersion, transaction) => upgrade(db, oldVersion, transaction),
    blocking(_current, _wanted, event) {
      (event.target as IDBDatabase).close();
      resetConnection();
    },
    terminated: resetConnection,
  });
  opening.catch(resetConnection);
  return opening;
}
