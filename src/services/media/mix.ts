/** One track with the sound of all the streams, unless they have none. It outlives any of them. */
export function mixSound(
  context: AudioContext,
  streams: readonly (MediaStream | undefined)[],
): MediaStreamTrack | undefined {
  const tracks = streams.flatMap((stream) => stream?.getAudioTracks() ?? []);
  if (tracks.length === 0) return undefined;
  const mixed = context.createMediaStreamDestination();
  for (const track of tracks) context.createMediaStreamSource(new MediaStream([track])).connect(mixed);
  return mixed.stream.getAudioTracks()[0];
}
