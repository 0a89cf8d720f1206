/**
 * Mixes the streams' audio into one track, which carries on if one of them ends. Returns undefined if none
 * has audio.
 */
export function mixAudio(
  context: AudioContext,
  streams: readonly (MediaStream | undefined)[],
): MediaStreamTrack | undefined {
  const tracks = streams.flatMap((stream) => stream?.getAudioTracks() ?? []);
  if (tracks.length === 0) return undefined;
  const mixed = context.createMediaStreamDestination();
  for (const track of tracks) context.createMediaStreamSource(new MediaStream([track])).connect(mixed);
  return mixed.stream.getAudioTracks()[0];
}
