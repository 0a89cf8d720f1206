import { driveState, isOpenToOthers, PICTURE_CHANGED } from '../../core/drive/record.ts';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { copyLink, type LinkFormat } from '../../ui/drive/copy-link.ts';
import { withDriveConnection } from '../../ui/drive/with-connection.ts';
import { announce, announceFailure } from '../../ui/state/announce.ts';
import { picture, whenSaved } from '../document/stored.ts';
import { record } from './state.ts';

const LINK_OUTDATED = 'Your link shows an older picture, so it was not copied. Click Update Link first.';

let isSharing = false;

export async function getDriveLink(format: LinkFormat): Promise<void> {
  const seen = picture.value?.capture;
  if (!seen || isSharing) return;
  isSharing = true;
  try {
    const clicked = { captureId: seen.id, revision: seen.revision };
    const isAlreadyOut = isOpenToOthers(record.value?.file?.audience);
    const shared = await withDriveConnection(async () => {
      if (record.value && driveState(record.value, seen.revision) === 'link-outdated')
        throw new Error(LINK_OUTDATED);
      announce('Getting the link…', 'busy');
      await whenSaved();
      return callDrive('share', clicked);
    });
    if (!shared) return;
    if (picture.value?.capture.revision === seen.revision) {
      await copyLink(shared, seen.id, format);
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
