import { type Audience, PICTURE_CHANGED, type SharedLink } from '../../core/drive-record.ts';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { announce, announceFailure } from '../../ui/announce.ts';
import { picture, whenSaved } from '../document/stored.ts';
import { record } from './state.ts';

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
    const clicked = { captureId: seen.id, revision: seen.revision };
    const isAlreadyOut = record.value?.file?.audience === 'anyone';
    const shared = await callDrive('share', clicked);
    if (picture.value?.capture.revision === seen.revision) {
      await copyLink(shared);
    } else if (isAlreadyOut) {
      announce('The picture changed, so the link was not copied. Click Update Link first.', 'notice');
    } else {
      announce(PICTURE_CHANGED, 'failure');
      callDrive('takeBack', clicked).catch(announceFailure);
    }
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
