const ERROR_MESSAGES: Partial<Record<string, string>> = {
  NotAllowedError:
    'The microphone is not allowed. Allow it from the address bar, or in the system’s privacy settings.',
  NotFoundError: 'No microphone was found. Connect one.',
};

/**
 * Opens the chosen microphone, or the default one if that is gone. Only a visible page can show Chrome's
 * permission prompt.
 */
export async function openMicrophone(deviceId: string): Promise<MediaStream> {
  const isConnected = (await listMicrophones()).some((device) => deviceId && device.deviceId === deviceId);
  try {
    return await navigator.mediaDevices.getUserMedia({
      audio: isConnected ? { deviceId: { exact: deviceId } } : true,
    });
  } catch (error) {
    throw new Error(
      ERROR_MESSAGES[(error as Error).name] ??
        'The microphone could not be opened. Close other programs that use it.',
    );
  }
}

/** The list is empty until the user has allowed the microphone. */
export async function listMicrophones(): Promise<MediaDeviceInfo[]> {
  const devices = await navigator.mediaDevices.enumerateDevices();
  return devices.filter(({ kind, deviceId }) => kind === 'audioinput' && deviceId);
}

const METER_RANGE_DECIBELS = 60;

/** Returns a function that gives the stream's loudness, from 0 to 1. */
export function levelMeter(context: AudioContext, stream: MediaStream): () => number {
  const analyser = new AnalyserNode(context);
  context.createMediaStreamSource(stream).connect(analyser);
  const samples = new Float32Array(analyser.fftSize);
  return () => {
    analyser.getFloatTimeDomainData(samples);
    const peak = samples.reduce((max, sample) => Math.max(max, Math.abs(sample)), 0);
    return Math.min(1, Math.max(0, 1 + (20 * Math.log10(peak)) / METER_RANGE_DECIBELS));
  };
}

/**
 * Creates an audio context with no output device, so that it needs no speaker and survives one being
 * unplugged.
 */
export const createSilentAudioContext = (sampleRate?: number): AudioContext =>
  new AudioContext({ sampleRate, sinkId: { type: 'none' } } as AudioContextOptions);
