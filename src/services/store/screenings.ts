import { publish } from './changes.ts';
import { database } from './database.ts';

/** What the automatic search hid in a capture, in words. Empty if it found nothing, undefined if it has not run. */
export const loadScreening = async (id: string): Promise<string | undefined> =>
  (await database()).get('screenings', id);

export async function saveScreening(id: string, summary: string): Promise<void> {
  await (await database()).put('screenings', summary, id);
  publish({ topic: 'screening', id });
}
