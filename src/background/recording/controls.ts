import { callRecorder } from '../../services/messages/recording-calls.ts';

export {
  loadRecordingState as recordingState,
  onRecordingChange,
} from '../../services/store/recording-state.ts';

// The recording may have just ended. Then no recorder answers, which is not an error.
const sendCommand = (command: 'pause' | 'resume' | 'stop'): Promise<void> =>
  callRecorder(command).catch(() => undefined);

export const pauseRecording = (): Promise<void> => sendCommand('pause');
export const resumeRecording = (): Promise<void> => sendCommand('resume');
export const stopRecording = (): Promise<void> => sendCommand('stop');
