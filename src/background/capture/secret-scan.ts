import { choicesIn } from '../../services/items/audience.ts';
import { callOffscreen } from '../../services/messages/offscreen-calls.ts';
import { loadSettings } from '../../services/settings/storage.ts';
import { loadCapture, loadItem, stillThere } from '../../services/store/captures.ts';
import { loadSecretScan } from '../../services/store/secret-scans.ts';
import { loadStepList } from '../../services/store/steps.ts';
import { keepingAwake } from '../browser/keep-awake.ts';
import { withOffscreen } from '../browser/offscreen.ts';

/** A service worker cannot start the worker that OCR needs. */
async function scanForSecrets(captureId: string, hides: boolean): Promise<string> {
  const choices = choicesIn(await loadSettings());
  // A search that hides nothing decides on a quick share, which personal details alone do not hold up.
  const request = { captureId, hides, choices: hides ? choices : { ...choices, personalKinds: [] } };
  return keepingAwake(withOffscreen(() => callOffscreen('scanForSecrets', request)));
}

async function hideSecretsInSteps(setId: string): Promise<void> {
  for (const { pictureId } of (await loadStepList(setId)).steps) {
    if (pictureId) await hideSecretsIfAutomatic(pictureId);
  }
}

/** Hides a picture's secrets, or those of every step, if the settings say so. Only once, so that a blur which the user deletes stays deleted. */
export function hideSecretsIfAutomatic(id: string): Promise<void> {
  return navigator.locks.request(`screen-${id}`, async () => {
    const { hidesSecrets } = await loadSettings();
    if (!hidesSecrets || (await loadSecretScan(id)) !== undefined) return;
    const kind = (await loadItem(id))?.kind;
    if (kind === 'steps') await hideSecretsInSteps(id);
    if (kind === 'picture') await scanForSecrets(id, true);
  });
}

/**
 * Says in words what secrets hold up the quick share of a new capture, even if they were hidden automatically.
 * `revision` is the one that was searched.
 */
export async function scanBeforeSharing(id: string): Promise<{ secrets: string; revision: number }> {
  await hideSecretsIfAutomatic(id);
  const { revision } = stillThere(await loadCapture(id));
  const hidden = await loadSecretScan(id);
  return { secrets: hidden === '' ? '' : await scanForSecrets(id, false), revision };
}
