import { isConnectionActive } from '../../core/drive/connection.ts';
import { messageOf } from '../../core/error-message.ts';
import { MAX_UPLOAD_BYTES } from '../../core/limits.ts';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { addUpload } from '../../services/store/uploads.ts';
import { announce, announceFailure, dismiss } from '../../ui/state/announce.ts';
import { settings } from '../../ui/state/settings.ts';
import { showOnly } from '../search/listing.ts';

async function store(file: File): Promise<void> {
  if (file.size > MAX_UPLOAD_BYTES) throw new Error('It is larger than the limit of 2 GB.');
  await file
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => {
      throw new Error('It is a folder, or cannot be read. Choose the files in it.');
    });
  const captureId = crypto.randomUUID();
  // A slice is stored as bytes. A file might be stored as a mere pointer to the disk.
  await addUpload(captureId, {
    name: file.name,
    createdAt: Date.now(),
    blob: file.slice(0, file.size, file.type),
  });
  callDrive('retry', { captureId }).catch(announceFailure);
}

/** Each file is stored first, so its upload outlives this tab. */
export async function uploadFiles(files: readonly File[]): Promise<void> {
  showOnly({ query: '', view: 'all' });
  const problems: string[] = [];
  for (const file of files) {
    announce(`Adding ${file.name}…`, 'busy');
    await store(file).catch((error: unknown) =>
      problems.push(`${file.name} was not added. ${messageOf(error)}`),
    );
  }
  if (problems.length > 0) announce(problems.join(' '), 'failure');
  else if (isConnectionActive(settings.value.driveConnection)) dismiss();
  else announce('Added to the library. The upload starts when you connect Google Drive.', 'notice');
}
