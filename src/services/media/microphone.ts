const PROBLEMS: Partial<Record<string, string>> = {
  NotAllowedError:
    'The microphone is not allowed. Allow it from the address bar, or in the system’s privacy settings.',
  NotFoundError: 'No microphone was found. Connect one.',
};

/** Falls back on the default microphone if the chosen one has gone. Only a visible page can show Chrome's prompt. */
export async function openMicrophone(deviceId: string): Promise<MediaStream> {
  const isThere = (await listMicrophones()).some((device) => deviceId && device.deviceId === deviceId);
  try {
    return await navigator.mediaDevices.getUserMedia({
      audio: isThere ? { deviceId: { exact: deviceId } } : true,
    });
  } catch (error) {
    throw new Error(
      PROBLEMS[(error as Error).name] ??
        'The microphone could not be opened. Close other programs that use it.',
    );
  }
}

/** Empty until the microphone has been allowed. */
export async function listMicrophones(): Promise<MediaDeviceInfo[]> {
  const devices = await navigator.mediaDevices.enumerateDevices();
  return devices.filter(({ kind, deviceId }) => kind === 'audioinput' && deviceId);
}

const QUIETEST_DECIBELS = 60;

/** Returns a function that gives the stream's loudness, from 0 to 1. */
export function levelMeter(context: AudioContext, stream: MediaStream): () => number {
  const analyser = new AnalyserNode(context);
  context.createMediaStreamSource(stream).connect(analyser);
  const samples = new Float32Array(analyser.fftSize);
  return () => {
    analyser.getFloatTimeDomainData(samples);
    const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    return Math.min(1, Math.max(0, 1 + (20 * Math.log10(peak)) / QUIETEST_DECIBELS));
  };
}

/** It plays nothing, so it needs no loudspeaker and goes on if one is unplugged. */
export const silentContext = (sampleRate?: number): AudioContext =>
  new AudioContext({ sampleRate, sinkId: { type: 'none' } } as AudioContextOptions);
