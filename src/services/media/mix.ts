/** One track with the sound of all the streams, or none if they have no sound. It outlives any of them. */
export function mixSound(
  context: AudioContext,
  streams: readonly (MediaStream | undefined)[],
): MediaStreamTrack[] {
  const tracks = streams.flatMap((stream) => stream?.getAudioTracks() ?? []);
  if (tracks.length === 0) return [];
  const mixed = context.createMediaStreamDestination();
  for (const track of tracks) context.createMediaStreamSource(new MediaStream([track])).connect(mixed);
  return mixed.stream.getAudioTracks();
}
