import { release } from './display.ts';
import { levelMeter, openMicrophone, silentContext } from './microphone.ts';
import { VOICE_RATE } from './pcm.ts';
import workletUrl from './pcm-worklet.ts?worker&url';

/**
 * Hands over the microphone's sound block by block, with its level for a meter, until `signal` is aborted.
 * Rejects if the microphone cannot be opened or goes. Either way it has been released by then.
 */
export async function listen(
  deviceId: string,
  signal: AbortSignal,
  onBlock: (samples: Int16Array<ArrayBuffer>, level: number) => void,
): Promise<void> {
  const stream = await openMicrophone(deviceId);
  const context = silentContext(VOICE_RATE);
  try {
    await context.audioWorklet.addModule(workletUrl);
    if (signal.aborted) return;
    const blocks = new AudioWorkletNode(context, 'pcm', { channelCount: 1, channelCountMode: 'explicit' });
    const measure = levelMeter(context, stream);
    blocks.port.onmessage = ({ data }): void => {
      if (!signal.aborted) onBlock(data, measure());
    };
    context.createMediaStreamSource(stream).connect(blocks).connect(context.destination);
    await new Promise((resolve, reject) => {
      signal.addEventListener('abort', resolve);
      stream
        .getTracks()[0]
        ?.addEventListener('ended', () =>
          reject(new Error('The microphone was disconnected. Connect it and try again.')),
        );
    });
  } finally {
    release(stream);
    context.close();
  }
}
