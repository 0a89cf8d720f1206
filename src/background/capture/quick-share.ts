import { whoCanOpen } from '../../core/drive/access.ts';
import { isConnectionActive } from '../../core/drive/connection.ts';
import type { SharedLink } from '../../core/drive/record.ts';
import { messageOf } from '../../core/error-message.ts';
import { loadSettings } from '../../services/settings/storage.ts';
import { openEditor } from '../browser/editor-tab.ts';
import { driveCalls } from '../drive/calls.ts';
import { copyText } from './clipboard.ts';
import { runLongJob } from './long-job.ts';
import { scanBeforeSharing } from './secret-scan.ts';
import { dismissToast, showToast } from './toast.ts';

const LOOK_OVER = 'Look it over, then click Get Drive Link.';
const NOT_CONNECTED =
  'Google Drive is not connected. Click Get Drive Link once to connect it and get the link.';

/** Rejects with the reason why the user has to see the capture first. */
async function shareIfSafe(captureId: string, tabId: number): Promise<SharedLink> {
  if (!isConnectionActive((await loadSettings()).driveConnection)) throw new Error(NOT_CONNECTED);
  showToast(tabId, { text: 'Sharing…', tone: 'busy' });
  const { secrets, revision } = await scanBeforeSharing(captureId).catch((error: unknown) => {
    throw new Error(`The search for secrets failed: ${messageOf(error)} ${LOOK_OVER}`);
  });
  if (secrets) throw new Error(`Found ${secrets} in this capture. ${LOOK_OVER}`);
  // Only this revision was searched for secrets, so no later one may be shared here.
  return driveCalls.share({ captureId, revision });
}

/** Copies the link and says so in a toast. If no toast can be shown, returns a notice for the editor. */
async function deliverLink(shared: SharedLink, tabId: number): Promise<string | undefined> {
  const { link, audience } = shared;
  const isCopied = await copyText(link, tabId);
  const who = whoCanOpen(shared);
  const done = `Link copied. ${who}`;
  const isShown = await showToast(
    tabId,
    isCopied
      ? { text: done, tone: audience === 'private' ? 'notice' : 'done' }
      : { text: `Your link is ready. ${who}`, tone: 'notice', copy: { text: link, done } },
  );
  if (isShown) return undefined;
  return isCopied ? done : `Your link is ready: ${link} ${who}`;
}

/** Puts a link to a new capture on the clipboard. Whatever prevents that opens the editor, with the cause. */
export async function quickShare(id: string, tabId: number): Promise<void> {
  const notice = await runLongJob(tabId, 'share', () =>
    shareIfSafe(id, tabId).then(
      (shared) => deliverLink(shared, tabId),
      (error: unknown) => `No link was made. ${messageOf(error)}`,
    ),
  );
  if (!notice) return;
  dismissToast(tabId);
  await openEditor({ id, notice }, tabId);
}
