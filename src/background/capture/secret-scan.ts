import { callOffscreen } from '../../services/messages/offscreen-calls.ts';
import { loadSettings } from '../../services/settings/storage.ts';
import { loadCapture } from '../../services/store/captures.ts';
import { loadScreening, saveScreening } from '../../services/store/secret-scans.ts';
import { keepingAwake } from '../browser/keep-awake.ts';
import { withOffscreen } from '../browser/offscreen.ts';

/** A service worker cannot start the worker that OCR needs. */
async function screenSecrets(captureId: string, hides: boolean): Promise<string> {
  const { ownSecrets } = await loadSettings();
  return keepingAwake(withOffscreen(() => callOffscreen('screenSecrets', { captureId, ownSecrets, hides })));
}

/** Hides a picture's secrets if the settings say so. Only once, so that a blur which the user deletes stays deleted. */
export function hideSecretsIfAutomatic(id: string): Promise<void> {
  return navigator.locks.request(`screen-${id}`, async () => {
    const { hidesSecrets } = await loadSettings();
    if (!hidesSecrets || (await loadScreening(id)) !== undefined) return;
    const capture = await loadCapture(id);
    if (!capture || capture.clip) return;
    await saveScreening(id, await screenSecrets(id, true));
  });
}

/** Says in words what secrets a new capture was taken with, whether or not they have been hidden automatically. */
export async function secretsIn(id: string): Promise<string> {
  await hideSecretsIfAutomatic(id);
  return (await loadScreening(id)) ?? screenSecrets(id, false);
}
