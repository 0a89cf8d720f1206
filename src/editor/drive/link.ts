import type { Audience, SharedLink } from '../../core/drive-record.ts';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { announce, announceFailure } from '../../ui/announce.ts';
import { picture, whenSaved } from '../document/stored.ts';

const WHO_CAN_OPEN: Record<Audience, string> = {
  anyone: 'Anyone with the link can view it.',
  private:
    'It is saved, but private: your organisation forbids public links. Open it in Drive to choose who sees it.',
};

let isSharing = false;

async function copyLink(shared: SharedLink): Promise<void> {
  const { link, audience } = shared;
  try {
    await navigator.clipboard.writeText(link);
    const open = { label: 'Open', run: () => chrome.tabs.create({ url: link }) };
    announce(`Link copied. ${WHO_CAN_OPEN[audience]}`, audience === 'anyone' ? 'done' : 'notice', open);
  } catch {
    // The clipboard refuses a tab that lost the focus while Drive was answering.
    const copy = { label: 'Copy Link', run: () => copyLink(shared) };
    announce(`Your link is ready: ${link} ${WHO_CAN_OPEN[audience]}`, 'notice', copy);
  }
}

export async function getDriveLink(): Promise<void> {
  const seen = picture.value?.capture;
  if (!seen || isSharing) return;
  isSharing = true;
  announce('Getting the link…', 'busy');
  try {
    const shared = await callDrive('share', { captureId: seen.id, revision: seen.revision });
    if (picture.value?.capture.revision === seen.revision) await copyLink(shared);
    else announce('The picture changed, so the link was not copied. Update the link first.', 'notice');
  } catch (error) {
    announceFailure(error);
  } finally {
    isSharing = false;
  }
}

export async function updateLink(): Promise<void> {
  const seen = picture.value?.capture;
  if (!seen) return;
  await whenSaved()
    .then(() => callDrive('updateLink', { captureId: seen.id, revision: seen.revision }))
    .catch(announceFailure);
}
