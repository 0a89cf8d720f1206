import { messageOf } from '../../core/error-message.ts';
import { fileName } from '../../core/export/file-name.ts';
import { counted } from '../../core/format.ts';
// biome-ignore lint/style/noRestrictedImports: a backup is the one exit that holds the originals, and it says so
import { asRedacted } from '../../core/redaction/brand.ts';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { BACKUP_VERSION, exportBackupItem, importBackupItem } from '../../services/store/backup-items.ts';
import { listDriveJobs } from '../../services/store/drive-records.ts';
import { findEntries } from '../../services/store/entries.ts';
import { openZip, startZip } from '../../services/zip/zip.ts';
import { saveFile } from '../../ui/actions/save-file.ts';
import { announce, announceFailure } from '../../ui/state/announce.ts';

const INDEX = 'library.json';
const WARNING = `This is a backup of a Screenshot Capture Pro library.
It holds the ORIGINALS, with all that was blurred, cropped or trimmed. Do not share it.
To restore it, choose Import Library in the library's menu.
`;
const NOT_A_BACKUP =
  'This is not a library backup, or it is damaged. Choose a file that Export Library made.';

const json = (value: object): Blob => new Blob([JSON.stringify(value)]);

function announceOutcome(outcome: string, problems: readonly string[]): void {
  if (problems.length === 0) announce(outcome);
  else
    announce(`${outcome} ${counted(problems.length, 'item')} could not be read. ${problems[0]}`, 'failure');
}

export async function exportLibrary(): Promise<void> {
  const [zip, entries] = [startZip(), await findEntries([], undefined, Number.POSITIVE_INFINITY)];
  const problems: string[] = [];
  await zip.add('README.txt', new Blob([WARNING]));
  await zip.add(INDEX, json({ version: BACKUP_VERSION }));
  for (const [index, { id }] of entries.entries()) {
    announce(`Packing ${index + 1} of ${entries.length}…`, 'busy');
    const item = await exportBackupItem(id).catch((error: unknown) => void problems.push(messageOf(error)));
    if (!item) continue;
    await zip.add(`items/${index}.json`, json(item.description));
    await zip.add(`items/${index}.data`, item.content);
  }
  const name = fileName({ createdAt: Date.now() }, 'zip', 'library-backup-{date}');
  saveFile(asRedacted(new File([await zip.finish()], name, { type: 'application/zip' })));
  announceOutcome(
    `Exported ${counted(entries.length - problems.length, 'item')}. The file holds the originals, with all that you blurred or cropped, so do not share it.`,
    problems,
  );
}

/** A backup can hold deletions from Drive that had not finished. The outbox does not watch the store for them. */
async function resumeDriveDeletions(): Promise<void> {
  for (const [captureId, { isWithheld }] of await listDriveJobs()) {
    if (isWithheld) callDrive('resume', { captureId }).catch(announceFailure);
  }
}

export async function importLibrary(backup: Blob): Promise<void> {
  const files = await openZip(backup).catch(() => undefined);
  // A backup that was unpacked and packed again may lie in a folder.
  const indexPath = [...(files?.keys() ?? [])].find((path) => path.split('/').at(-1) === INDEX);
  if (!files || !indexPath) throw new Error(NOT_A_BACKUP);
  const unpack = async (path: string): Promise<Blob> =>
    (await files.get(path)?.()) ?? Promise.reject(new Error(`${path} is missing.`));
  const read = async (path: string): Promise<unknown> => JSON.parse(await (await unpack(path)).text());

  const { version } = Object(await read(indexPath).catch(() => undefined));
  if (version > BACKUP_VERSION)
    throw new Error('A newer version of the extension made this backup. Update the extension to import it.');
  if (!Number.isInteger(version) || version < 1) throw new Error(NOT_A_BACKUP);

  const paths = [...files.keys()].filter(
    (path) => path.startsWith(indexPath.replace(INDEX, 'items/')) && /\/\d+\.json$/.test(path),
  );
  const problems: string[] = [];
  let added = 0;
  for (const [index, path] of paths.entries()) {
    announce(`Importing ${index + 1} of ${paths.length}…`, 'busy');
    try {
      if (await importBackupItem(await read(path), version, () => unpack(path.replace(/json$/, 'data'))))
        added++;
    } catch (error) {
      problems.push(messageOf(error));
    }
  }
  await resumeDriveDeletions();
  const skipped = paths.length - added - problems.length;
  announceOutcome(
    `Imported ${counted(added, 'item')}.${skipped > 0 ? ` Skipped ${skipped} that the library already has.` : ''}`,
    problems,
  );
}
