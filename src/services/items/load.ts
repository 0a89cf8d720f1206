// The one way out. Whatever copies, saves, uploads, indexes or prompts loads its item here.

import { isEdited } from '../../core/capture/capture.ts';
import { safeFileName } from '../../core/export/safe-file-name.ts';
import { asRedacted, type Redacted } from '../../core/redaction/brand.ts';
import { untilFrameIsCut } from '../store/frames.ts';
import { loadSnapshot } from '../store/snapshot.ts';
import { loadUpload } from '../store/uploads.ts';
import { type Audience, type Choices, rulesFor } from './audience.ts';
import { ClipItem } from './clip.ts';
import type { Still } from './item.ts';
import { PictureItem } from './picture.ts';
import { StepsItem } from './steps.ts';

export type RedactedItem = PictureItem | ClipItem | StepsItem;

interface LoadOptions {
  /**
   * The picture that the user is looking at. It takes the place of the stored one, so that an editor's exports have
   * every edit even if the store is full, and need no second decoding.
   */
  readonly still?: Still;
  /** The offscreen document has no access to settings, so it passes these. */
  readonly choices?: Choices;
}

/** Loads a consistent snapshot of an item, and redacts it for an audience. Rejects if the item has been deleted. */
export async function loadRedacted(
  id: string,
  audience: Audience,
  { still, choices }: LoadOptions = {},
): Promise<RedactedItem> {
  const record = still?.capture.id === id ? still.capture : undefined;
  // A new capture's text arrives a moment after it. A download of one that hides nothing has no use for that text.
  if (audience !== 'file' || !record || isEdited(record)) await untilFrameIsCut(id);
  const [snapshot, rules] = await Promise.all([loadSnapshot(id, record), rulesFor(audience, choices)]);
  switch (snapshot.kind) {
    case 'picture':
      return new PictureItem(snapshot, rules, still);
    case 'clip':
      return new ClipItem(snapshot, rules, still);
    case 'steps':
      return new StepsItem(snapshot, rules, still);
  }
}

/** A file that the user added to the library for Drive. It is not a capture and has no edits, so it leaves as it is. */
export async function loadUploadedFile(id: string): Promise<Redacted<File> | undefined> {
  const upload = await loadUpload(id);
  return upload && asRedacted(new File([upload.blob], upload.name, { type: upload.blob.type }));
}

/** An item of the library, or an uploaded file, in its usual format. */
export async function loadFile(id: string): Promise<Redacted<File>> {
  const uploaded = await loadUploadedFile(id);
  return uploaded
    ? asRedacted(new File([uploaded], safeFileName(uploaded.name)))
    : (await loadRedacted(id, 'file')).file();
}
