import { callOffscreen } from '../../services/messages/offscreen-calls.ts';
import { loadSettings } from '../../services/settings/storage.ts';
import { loadCapture } from '../../services/store/captures.ts';
import { loadSecretScan, saveSecretScan } from '../../services/store/secret-scans.ts';
import { keepingAwake } from '../browser/keep-awake.ts';
import { withOffscreen } from '../browser/offscreen.ts';

/** A service worker cannot start the worker that OCR needs. */
async function scanForSecrets(captureId: string, hides: boolean): Promise<string> {
  const { ownSecrets, ocrLanguage } = await loadSettings();
  return keepingAwake(
    withOffscreen(() => callOffscreen('scanForSecrets', { captureId, ownSecrets, ocrLanguage, hides })),
  );
}

/** Hides a picture's secrets if the settings say so. Only once, so that a blur which the user deletes stays deleted. */
export function hideSecretsIfAutomatic(id: string): Promise<void> {
  return navigator.locks.request(`screen-${id}`, async () => {
    const { hidesSecrets } = await loadSettings();
    if (!hidesSecrets || (await loadSecretScan(id)) !== undefined) return;
    const capture = await loadCapture(id);
    if (!capture || capture.clip) return;
    await saveSecretScan(id, await scanForSecrets(id, true));
  });
}

/** Says in words what secrets a new capture was taken with, whether or not they have been hidden automatically. */
export async function secretsIn(id: string): Promise<string> {
  await hideSecretsIfAutomatic(id);
  return (await loadSecretScan(id)) ?? scanForSecrets(id, false);
}
