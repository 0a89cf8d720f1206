import type { InputVideoTrack } from 'mediabunny';
import { withVideoAt } from '../../render/video-frame.ts';

const BT601 = { matrix: 'smpte170m', primaries: 'smpte170m', transfer: 'smpte170m' } as const;

/**
 * A video without colour tags leaves its decoder to guess. Mediabunny always guesses BT.709, while Chrome's player goes
 * by the codec, the size and the system. This asks the player, so that an export has the colours that the user saw.
 */
export async function decodeAsPlayed(track: InputVideoTrack, file: Blob): Promise<void> {
  const config = await track.getDecoderConfig();
  if (!config || config.colorSpace?.matrix) return;
  const played = await withVideoAt(file, 0, (video) => {
    const frame = new VideoFrame(video);
    const colorSpace = frame.colorSpace.toJSON();
    frame.close();
    return colorSpace;
    // A clip that the player refuses can still be exported, and then has no look to match.
  }).catch(() => undefined);
  if (!played || played.matrix === 'rgb') return;
  // Chrome paints a frame that it has no guess for as BT.601.
  const colorSpace = played.matrix ? played : { ...BT601, fullRange: played.fullRange ?? false };
  track.getDecoderConfig = async () => ({ ...config, colorSpace });
}
