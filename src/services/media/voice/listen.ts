import { stopTracks } from '../recording/display.ts';
import { createSilentAudioContext, levelMeter, openMicrophone } from './microphone.ts';
import { MICROPHONE_SAMPLE_RATE } from './pcm.ts';
import workletUrl from './pcm-worklet.ts?worker&url';

/**
 * Calls `onBlock` with each block of microphone samples and its level, until `signal` is aborted. Rejects if
 * the microphone cannot be opened or is disconnected. The microphone is always released before this settles.
 */
export async function streamMicrophone(
  deviceId: string,
  signal: AbortSignal,
  onBlock: (samples: Int16Array<ArrayBuffer>, level: number) => void,
): Promise<void> {
  const stream = await openMicrophone(deviceId);
  const context = createSilentAudioContext(MICROPHONE_SAMPLE_RATE);
  try {
    await context.audioWorklet.addModule(workletUrl);
    if (signal.aborted) return;
    const worklet = new AudioWorkletNode(context, 'pcm', { channelCount: 1, channelCountMode: 'explicit' });
    const measure = levelMeter(context, stream);
    worklet.port.onmessage = ({ data }): void => {
      if (!signal.aborted) onBlock(data, measure());
    };
    context.createMediaStreamSource(stream).connect(worklet).connect(context.destination);
    await new Promise((resolve, reject) => {
      signal.addEventListener('abort', resolve);
      stream
        .getTracks()[0]
        ?.addEventListener('ended', () =>
          reject(new Error('The microphone was disconnected. Connect it and try again.')),
        );
    });
  } finally {
    stopTracks(stream);
    context.close();
  }
}
