const PREFIX = 'transcription-';

/** Runs `work` once nothing else is transcribing this clip. */
export const withTranscriptionLock = (captureId: string, work: () => Promise<void>): Promise<void> =>
  navigator.locks.request(PREFIX + captureId, work);

export const isTranscribing = async (): Promise<boolean> =>
  (await navigator.locks.query()).held?.some(({ name }) => name?.startsWith(PREFIX)) ?? false;
