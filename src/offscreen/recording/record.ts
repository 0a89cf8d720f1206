import { messageOf } from '../../core/error-message.ts';
import { explainGap } from '../../core/gaps/describe.ts';
import { withRecorderLock, withRecordingLock } from '../../services/media/recording/locks.ts';
import { openMicrophone } from '../../services/media/voice/microphone.ts';
import {
  callRecordings,
  type RecordingOutcome,
  type RecordingPlan,
  type StartReply,
} from '../../services/messages/recording-calls.ts';
import { recordSession } from './session.ts';
import { StateReporter } from './state-reporter.ts';

async function recordClip(
  id: string,
  plan: RecordingPlan,
  microphone: MediaStream | undefined,
): Promise<RecordingOutcome | undefined> {
  const { tabId, source } = plan;
  const reporter = new StateReporter({
    phase: 'picking',
    tabId,
    source,
    since: Date.now(),
    recordedMs: 0,
    microphone: microphone ? 'on' : 'off',
  });
  try {
    const gaps = await recordSession(id, plan, microphone, reporter);
    const problem = gaps.map(explainGap).join(' ');
    if (reporter.state.phase !== 'finishing') return problem ? { problem } : undefined;
    const { finishRecording } = await import('../../services/media/recording/finish-recording.ts');
    if (await finishRecording(id, gaps)) return { id };
    return {
      problem: problem || 'The recording was stopped before its first frame. Record for a little longer.',
    };
  } catch (error) {
    const isKept = reporter.state.phase === 'finishing';
    return {
      problem: `${messageOf(error)}${isKept ? ' The recording is kept: open the library to finish it.' : ''}`,
    };
  } finally {
    reporter.close();
  }
}

/**
 * Resolves as soon as the recorder has started. Later results are sent as messages, because the service
 * worker that asked may have been stopped by then.
 */
export function record(plan: RecordingPlan): Promise<StartReply> {
  return new Promise((reply, reject) => {
    withRecorderLock(async () => {
      let microphone: MediaStream | undefined;
      try {
        if (plan.microphoneId !== null) microphone = await openMicrophone(plan.microphoneId);
      } catch (error) {
        return reply({ microphoneProblem: messageOf(error) });
      }
      reply({});
      const id = crypto.randomUUID();
      const outcome = await withRecordingLock(id, () => recordClip(id, plan, microphone));
      if (outcome) await callRecordings('ended', { outcome, tabId: plan.tabId });
    }).then(() => reject(new Error('Another recording is under way. Stop that one first.')), reject);
  });
}
