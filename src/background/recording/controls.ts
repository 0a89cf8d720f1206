import { callRecorder } from '../../services/messages/recording-calls.ts';

export {
  loadRecordingState as recordingState,
  onRecordingChange,
} from '../../services/store/recording-state.ts';

// The recording may have ended just before, and then nothing answers.
const tell = (order: 'pause' | 'resume' | 'stop'): Promise<void> =>
  callRecorder(order).catch(() => undefined);

export const pauseRecording = (): Promise<void> => tell('pause');
export const resumeRecording = (): Promise<void> => tell('resume');
export const stopRecording = (): Promise<void> => tell('stop');
