import { finishRecording } from '../../services/media/recording/finish-recording.ts';
import { withRecordingLock } from '../../services/media/recording/locks.ts';
import { unfinishedRecordings } from '../../services/store/recordings.ts';

/** Turns recordings whose recorder crashed into clips. One that fails is kept for the next attempt. */
export async function recoverRecordings(): Promise<string[]> {
  const recovered: string[] = [];
  for (const id of await unfinishedRecordings()) {
    if (
      await withRecordingLock(id, () => finishRecording(id, [{ kind: 'recording-interrupted' }])).catch(
        () => false,
      )
    )
      recovered.push(id);
  }
  return recovered;
}
