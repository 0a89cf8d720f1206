import { database, type UploadedFile } from './database.ts';

export async function loadUpload(id: string): Promise<UploadedFile | undefined> {
  return (await database()).get('uploads', id);
}
