import { isConnectionActive } from '../../core/drive/connection.ts';
import { loadSettings } from '../../services/settings/storage.ts';
import { dismiss } from '../state/announce.ts';
import { settings } from '../state/settings.ts';

/**
 * Runs a request for a link, after a dialog that connects Drive if need be. Resolves to undefined if the user
 * backs out. Only this page remembers the request, so a later sign-in cannot share anything.
 */
export async function withDriveConnection<T>(getLink: () => Promise<T>): Promise<T | undefined> {
  if (isConnectionActive(settings.value.driveConnection)) {
    try {
      return await getLink();
    } catch (error) {
      // The request itself can be the first to find that access has ended.
      if (isConnectionActive((await loadSettings()).driveConnection)) throw error;
    }
  }
  dismiss();
  const { askToConnect } = await import('./sign-in/ask-to-connect.tsx');
  return (await askToConnect()) ? getLink() : undefined;
}
