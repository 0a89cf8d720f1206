/** Shows Chrome's screen picker. Returns undefined if the user cancels it. */
export async function pickDisplay(options: DisplayMediaStreamOptions): Promise<MediaStream | undefined> {
  try {
    return await navigator.mediaDevices.getDisplayMedia(options);
  } catch (error) {
    if (!(error instanceof DOMException) || error.name !== 'NotAllowedError') throw error;
    if (!/system/i.test(error.message)) return undefined;
    throw new Error(
      'The system does not let the browser see the screen. Allow it in the system’s privacy settings.',
    );
  }
}

export function stopTracks(stream: MediaStream | undefined): void {
  for (const track of stream?.getTracks() ?? []) track.stop();
}
