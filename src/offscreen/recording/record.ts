import { messageOf } from '../../core/error-message.ts';
import { openMicrophone } from '../../services/media/microphone.ts';
import { asOnlyRecorder, owningRecording } from '../../services/media/recording-locks.ts';
import {
  callRecordings,
  type RecordingOutcome,
  type RecordingPlan,
  type StartReply,
} from '../../services/messages/recording-calls.ts';
import { Progress } from './progress.ts';
import { recordSession } from './session.ts';

async function makeClip(
  id: string,
  plan: RecordingPlan,
  microphone: MediaStream | undefined,
): Promise<RecordingOutcome | undefined> {
  const { tabId, source } = plan;
  const progress = new Progress({
    phase: 'picking',
    tabId,
    source,
    since: Date.now(),
    recordedMs: 0,
    microphone: microphone ? 'on' : 'off',
  });
  try {
    const notice = await recordSession(id, plan, microphone, progress);
    if (progress.state.phase !== 'finishing') return undefined;
    const { finishRecording } = await import('../../services/media/finish-recording.ts');
    if (await finishRecording(id)) return { id, ...(notice && { notice }) };
    return {
      problem: notice ?? 'The recording was stopped before its first frame. Record for a little longer.',
    };
  } catch (error) {
    const isKept = progress.state.phase === 'finishing';
    return {
      problem: `${messageOf(error)}${isKept ? ' The recording is kept: open the library to finish it.' : ''}`,
    };
  } finally {
    progress.close();
  }
}

/** Answers as soon as the recorder runs. The rest is reported to the service worker, whichever one is alive by then. */
export function record(plan: RecordingPlan): Promise<StartReply> {
  return new Promise((reply, reject) => {
    asOnlyRecorder(async () => {
      let microphone: MediaStream | undefined;
      try {
        if (plan.microphoneId !== null) microphone = await openMicrophone(plan.microphoneId);
      } catch (error) {
        return reply({ microphoneProblem: messageOf(error) });
      }
      reply({});
      const id = crypto.randomUUID();
      const outcome = await owningRecording(id, () => makeClip(id, plan, microphone));
      if (outcome) await callRecordings('ended', { outcome, tabId: plan.tabId });
    }).then(() => reject(new Error('Another recording is under way. Stop that one first.')), reject);
  });
}
