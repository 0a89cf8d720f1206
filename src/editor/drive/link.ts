import type { StepSet } from '../../core/capture/capture.ts';
import { driveState, isOpenToOthers, PICTURE_CHANGED } from '../../core/drive/record.ts';
import { callBackground } from '../../services/messages/background-calls.ts';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { copyLink, type LinkFormat } from '../../ui/drive/copy-link.ts';
import { withDriveConnection } from '../../ui/drive/with-connection.ts';
import { announce, announceFailure, dismiss } from '../../ui/state/announce.ts';
import { settings } from '../../ui/state/settings.ts';
import { item, savedStepSet, stepSet, whenSaved } from '../document/stored.ts';
import { record } from './state.ts';

const sharedKind = (): string => (stepSet.value ? 'PDF' : 'picture');

let isSharing = false;

/** Automatic hiding changes the revision, so it has to end before the one to share is chosen. */
async function stepsToShare(captureId: string): Promise<StepSet> {
  if (settings.value.hidesSecrets) {
    announce('Hiding secrets in every step…', 'busy');
    await callBackground('hideSecretsIfAutomatic', { captureId });
    dismiss();
  }
  return savedStepSet();
}

export async function getDriveLink(format: LinkFormat): Promise<void> {
  const open = item.value;
  if (!open || isSharing) return;
  isSharing = true;
  try {
    const seen = stepSet.value ? await stepsToShare(open.id) : open;
    const clicked = { captureId: seen.id, revision: seen.revision };
    const isAlreadyOut = isOpenToOthers(record.value?.file?.audience);
    const shared = await withDriveConnection(async () => {
      if (record.value && driveState(record.value, seen.revision) === 'link-outdated')
        throw new Error(
          `Your link shows an older ${sharedKind()}, so it was not copied. Click Update Link first.`,
        );
      announce('Getting the link…', 'busy');
      await whenSaved();
      return callDrive('share', clicked);
    });
    if (!shared) return;
    if ((stepSet.value ? await savedStepSet() : item.value)?.revision === seen.revision) {
      await copyLink(shared, clicked, format);
    } else if (isAlreadyOut) {
      announce(`The ${sharedKind()} changed, so the link was not copied. Click Update Link first.`, 'notice');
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
