import { isConnectionActive } from '../../core/drive/connection.ts';
import { abandonSignIn, connect, disconnect, markLapsed } from '../../services/drive/connection.ts';
import { DriveError } from '../../services/drive/errors.ts';
import type { Handlers } from '../../services/messages/channel.ts';
import type { DriveCalls } from '../../services/messages/drive-calls.ts';
import { loadSettings } from '../../services/settings/storage.ts';
import { keepingAwake } from '../browser/keep-awake.ts';
import { deleteFromDrive, finishPendingDriveDeletion } from './deletion.ts';
import { resumeJobs, runJob, saveDebounced, saveNow } from './schedule.ts';
import { outbox } from './stored-outbox.ts';

export const driveCalls: Handlers<DriveCalls> = {
  async connect({ skipsBrowser }) {
    await keepingAwake(connect(skipsBrowser));
    resumeJobs(Number.POSITIVE_INFINITY);
  },
  abandonSignIn,
  disconnect,
  save: ({ captureId }) => saveDebounced(captureId),
  async retry({ captureId }) {
    await finishPendingDriveDeletion(captureId);
    await saveNow(captureId);
  },
  resume: ({ captureId }) => runJob(captureId),
  async cancel({ captureId }) {
    await outbox.cancel(captureId);
    runJob(captureId);
  },
  async sendHere({ captureId }) {
    await outbox.disown(captureId);
    await saveNow(captureId);
  },
  async checkAccess({ captureId }) {
    const { driveConnection } = await loadSettings();
    if (driveConnection && isConnectionActive(driveConnection))
      await outbox.checkAccess(captureId, driveConnection.email);
  },
  async stopSharing({ captureId }) {
    const report = await keepingAwake(outbox.stopSharing(captureId));
    await saveDebounced(captureId);
    return report;
  },
  async saveAsNewFile({ captureId }) {
    await outbox.deleteFile(captureId);
    await saveNow(captureId);
  },
  deleteLeftBehind: ({ captureId }) => keepingAwake(outbox.deleteLeftBehind(captureId)),
  dismissLeftBehind: ({ captureId, fileId }) => outbox.dismissLeftBehind(captureId, fileId),
  deleteFile: ({ captureId }) => deleteFromDrive(captureId),
  async share({ captureId, revision, reopens }) {
    try {
      await finishPendingDriveDeletion(captureId);
      return await keepingAwake(outbox.share(captureId, revision, reopens));
    } catch (error) {
      if (error instanceof DriveError && error.remedy === 'sign-in') await markLapsed();
      throw error;
    } finally {
      // Sharing can leave work behind, such as a file to delete.
      runJob(captureId);
    }
  },
  async takeBack({ captureId, revision }) {
    await outbox.takeBack(captureId, revision);
    await runJob(captureId);
  },
  async updateLink({ captureId, revision }) {
    await finishPendingDriveDeletion(captureId);
    await outbox.approve(captureId, revision);
    await saveNow(captureId);
  },
};
