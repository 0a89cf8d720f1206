import { counted } from '../../core/format.ts';
import { type Entry, withTag } from '../../core/library/entry.ts';
import { loadFile, loadRedacted } from '../../services/items/load.ts';
import { loadCapture, stillThere } from '../../services/store/captures.ts';
import { changeEntry, entriesTagged } from '../../services/store/entries.ts';
import { copyImage } from '../../ui/actions/copy-image.ts';
import { copyTextOf, readWithProgress } from '../../ui/actions/copy-picture-text.ts';
import { saveFile } from '../../ui/actions/save-file.ts';
import { announce, dismiss } from '../../ui/state/announce.ts';

export const togglePin = ({ id, tags }: Entry): Promise<void> =>
  changeEntry(id, (entry) => withTag(entry, 'pinned', !tags.includes('pinned')));

export const copyItemImage = (id: string): Promise<void> =>
  copyImage(loadRedacted(id, 'file').then((item) => item.stillPng()));

async function readText(id: string, doing?: string): Promise<void> {
  await readWithProgress({ capture: stillThere(await loadCapture(id)) }, doing);
}

export async function copyItemText(id: string): Promise<void> {
  await readText(id);
  await copyTextOf(await loadRedacted(id, 'file'));
}

/** Runs OCR on all that has not had it, so that search finds its words. */
export async function readUnread(): Promise<void> {
  const unread = await entriesTagged('unread');
  for (const [index, { id }] of unread.entries())
    await readText(id, `Reading picture ${index + 1} of ${unread.length}…`);
}

export async function downloadItem(id: string): Promise<void> {
  announce('Preparing the download…', 'busy');
  saveFile(await loadFile(id));
  dismiss();
}

export async function downloadZip(ids: readonly string[]): Promise<void> {
  const { zipItems } = await import('../../services/items/zip.ts');
  const { file, problems } = await zipItems(ids, (done) =>
    announce(`Packing ${done + 1} of ${ids.length}…`, 'busy'),
  );
  saveFile(file);
  if (problems.length > 0)
    announce(`The ZIP lacks ${counted(problems.length, 'item')}. ${problems[0]}`, 'failure');
  else dismiss();
}
