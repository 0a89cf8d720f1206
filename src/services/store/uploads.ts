import type { Entry } from '../../core/library/entry.ts';
import { entryKey, newEntry } from '../../core/library/entry.ts';
import { publish } from './changes.ts';
import { database, type UploadedFile } from './database.ts';

export async function loadUpload(id: string): Promise<UploadedFile | undefined> {
  return (await database()).get('uploads', id);
}

export const entryOfUpload = (id: string, { name, createdAt }: Omit<UploadedFile, 'blob'>): Entry =>
  newEntry({ id, kind: 'file', createdAt, title: name, site: '', revision: 0 });

export async function addUpload(id: string, file: UploadedFile): Promise<void> {
  const entry = entryOfUpload(id, file);
  const transaction = (await database()).transaction(['uploads', 'entries'], 'readwrite');
  await Promise.all([
    transaction.objectStore('uploads').add(file, id),
    transaction.objectStore('entries').add(entry, entryKey(entry)),
    transaction.done,
  ]);
  publish({ topic: 'entry', id });
}
