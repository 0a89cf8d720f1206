import { messageOf } from '../../core/error-message.ts';
import { fileName } from '../../core/export/file-name.ts';
import { safeFileName } from '../../core/export/safe-file-name.ts';
import { counted } from '../../core/format.ts';
import { type Entry, withTag } from '../../core/library/entry.ts';
import { redact } from '../../core/redaction/view.ts';
import { redactClip } from '../../services/redaction/clip.ts';
import { redactedPng } from '../../services/redaction/picture.ts';
import { exportName } from '../../services/redaction/view.ts';
import { withPicture } from '../../services/render/picture.ts';
import { stepsPdf } from '../../services/render/steps-pdf.ts';
import { loadCapture } from '../../services/store/captures.ts';
import { changeEntry, entriesTagged } from '../../services/store/entries.ts';
import { loadUpload } from '../../services/store/uploads.ts';
import { copyImage } from '../../ui/actions/copy-image.ts';
import { copyTextOf, readWithProgress } from '../../ui/actions/copy-picture-text.ts';
import { saveFile } from '../../ui/actions/save-file.ts';
import { announce, dismiss } from '../../ui/state/announce.ts';

export const togglePin = ({ id, tags }: Entry): Promise<void> =>
  changeEntry(id, (entry) => withTag(entry, 'pinned', !tags.includes('pinned')));

export const copyItemImage = (id: string): Promise<void> => copyImage(withPicture(id, redactedPng));

export async function copyItemText(id: string): Promise<void> {
  const [pageText, sourceId] = await withPicture(
    id,
    async (picture) => [await readWithProgress(picture), picture.capture.source.id] as const,
  );
  // It may have been edited during OCR.
  const capture = await loadCapture(id);
  if (capture?.source.id === sourceId) await copyTextOf(redact({ capture, pageText }));
}

/** Runs OCR on all that has not had it, so that search finds its words. */
export async function readUnread(): Promise<void> {
  const unread = await entriesTagged('unread');
  for (const [index, { id }] of unread.entries())
    await withPicture(id, (picture) =>
      readWithProgress(picture, `Reading picture ${index + 1} of ${unread.length}…`),
    );
}

/** An item as it may leave the computer. */
async function fileOf(id: string): Promise<File> {
  const upload = await loadUpload(id);
  if (upload) return new File([upload.blob], safeFileName(upload.name));
  const capture = await loadCapture(id);
  if (capture?.hasSteps) return new File([await stepsPdf(capture)], await exportName(capture, 'pdf'));
  if (capture?.clip) {
    return new File([await redactClip(capture).encode('webm')], await exportName(capture, 'webm'));
  }
  return withPicture(
    id,
    async (picture) => new File([await redactedPng(picture)], await exportName(picture.capture, 'png')),
  );
}

export async function downloadItem(id: string): Promise<void> {
  announce('Preparing the download…', 'busy');
  const file = await fileOf(id);
  saveFile(file, file.name);
  dismiss();
}

export async function downloadZip(ids: readonly string[]): Promise<void> {
  const zip = (await import('../../services/zip/zip.ts')).startZip();
  const problems: string[] = [];
  for (const [index, id] of ids.entries()) {
    announce(`Packing ${index + 1} of ${ids.length}…`, 'busy');
    const file = await fileOf(id).catch((error: unknown) => void problems.push(messageOf(error)));
    if (file) await zip.add(file.name, file);
  }
  saveFile(await zip.finish(), fileName({ createdAt: Date.now() }, 'zip', 'captures-{date}-{time}'));
  if (problems.length > 0)
    announce(`The ZIP lacks ${counted(problems.length, 'item')}. ${problems[0]}`, 'failure');
  else dismiss();
}
