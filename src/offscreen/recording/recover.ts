import { finishRecording } from '../../services/media/finish-recording.ts';
import { owningRecording } from '../../services/media/recording-locks.ts';
import { unfinishedRecordings } from '../../services/store/recordings.ts';

/** Makes clips of the recordings whose recorder has died. One that fails stays for the next time. */
export async function recoverRecordings(): Promise<string[]> {
  const recovered: string[] = [];
  for (const id of await unfinishedRecordings()) {
    if (await owningRecording(id, () => finishRecording(id)).catch(() => false)) recovered.push(id);
  }
  return recovered;
}
