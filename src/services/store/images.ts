import { database, type StoredImage } from './database.ts';

export async function loadImage(id: string): Promise<StoredImage | undefined> {
  return (await database()).get('images', id);
}
