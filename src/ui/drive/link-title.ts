import { pageTitle } from '../../core/address.ts';
import { maskerFor } from '../../core/context/mask.ts';
import { readOwnSecrets } from '../../core/secrets/own.ts';
import { visibleFragments } from '../../core/text/visible-text.ts';
import { loadCapture } from '../../services/store/captures.ts';
import { loadReading } from '../../services/store/readings.ts';
import { loadUpload } from '../../services/store/uploads.ts';
import { settings } from '../settings.ts';

/** Empty if the page's title holds a secret, or repeats something that the user hid in the picture. */
export async function linkTitle(id: string): Promise<string> {
  const capture = await loadCapture(id);
  if (!capture) return (await loadUpload(id))?.name ?? '';
  const [title, reading] = [pageTitle(capture.origin.title), await loadReading(capture)];
  const own = readOwnSecrets(settings.value.ownSecrets);
  return maskerFor(visibleFragments(capture, reading), reading, own)(title) === title ? title : '';
}
