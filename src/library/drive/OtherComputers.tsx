import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { messageOf } from '../../core/error-message.ts';
import { formatBytes } from '../../core/format.ts';
import { matchesAll, searchWords } from '../../core/library/search-words.ts';
import { MAX_IMAGE_BYTES } from '../../core/limits.ts';
import { editorUrl } from '../../services/browser/pages.ts';
import { connectedDrive } from '../../services/drive/connection.ts';
import { downloadFile, type ListedFile, listFiles } from '../../services/drive/listing.ts';
import { database } from '../../services/store/database.ts';
import { importImage } from '../../services/store/import-image.ts';
import { Button } from '../../ui/components/Button.tsx';
import { announce, announceFailure, dismiss } from '../../ui/state/announce.ts';
import { DATE_TIME_FORMAT } from '../grid/Card.tsx';
import { terms } from '../search/listing.ts';

const MIN_FILES_PER_LOAD = 50;

const listing = signal<{
  files: readonly ListedFile[];
  next?: string;
  isLoading?: boolean;
  problem?: string;
}>({ files: [] });

/** Reads on until there is enough to show, since a page may hold only this computer's own files. */
async function load(before: readonly ListedFile[], pageToken?: string): Promise<void> {
  listing.value = { files: before, isLoading: true };
  try {
    const records = await (await database()).getAll('drive');
    const known = new Set(
      records.flatMap(({ file, upload, discarded = [] }) => [file?.id, upload?.id, ...discarded]),
    );
    let [files, next] = [before, pageToken];
    do {
      const page = await listFiles(connectedDrive, next);
      [files, next] = [[...files, ...page.files.filter(({ id }) => !known.has(id))], page.nextPageToken];
    } while (next && files.length < before.length + MIN_FILES_PER_LOAD);
    listing.value = { files, next };
  } catch (error) {
    listing.value = { files: before, problem: messageOf(error) };
  }
}

async function open({ id, name, size }: ListedFile): Promise<void> {
  if (Number(size) > MAX_IMAGE_BYTES) throw new Error('The file is larger than the limit of 200 MB.');
  announce(`Fetching ${name}…`, 'busy');
  const captureId = await importImage(await downloadFile(connectedDrive, id), {
    title: name.replace(/\.\w{1,5}$/, ''),
    url: '',
  });
  await chrome.tabs.create({ url: editorUrl({ id: captureId }) });
  dismiss();
}

/** Lists the files in the connected Drive that this computer does not have. */
export function OtherComputers(): VNode {
  useEffect(() => void load([]), []);
  const { files, next, isLoading, problem } = listing.value;
  return (
    <>
      <ul class="elsewhere">
        {files
          .filter(({ name }) => matchesAll(searchWords(name), terms.value))
          .map((file) => (
            <li key={file.id}>
              <a href={file.webViewLink} target="_blank" rel="noreferrer" title="Open in Drive" dir="auto">
                {file.name}
              </a>
              <span class="muted">
                {formatBytes(Number(file.size ?? 0))} ·{' '}
                {DATE_TIME_FORMAT.format(Date.parse(file.createdTime) || 0)}
              </span>
              {file.mimeType.startsWith('image/') && (
                <Button label="Open in Editor" onClick={() => open(file).catch(announceFailure)} />
              )}
            </li>
          ))}
      </ul>
      <div class="list-end">
        <p role="status">
          {isLoading
            ? 'Asking Drive…'
            : (problem ??
              (files.length === 0 && 'Drive shows this extension nothing that this computer lacks.'))}
        </p>
        {problem && <Button label="Try Again" onClick={() => load([])} />}
        {next && <Button label="Show More" onClick={() => load(files, next)} />}
      </div>
    </>
  );
}
