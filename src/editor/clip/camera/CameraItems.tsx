import { Maximize2, Minimize2, Video, VideoOff } from 'lucide-preact';
import type { VNode } from 'preact';
import { DEFAULT_BUBBLE } from '../../../core/recording/bubble.ts';
import { MenuItem } from '../../../ui/components/Menu.tsx';
import { commit } from '../../document/editing.ts';
import { currentClip } from '../../document/stored.ts';
import { removeBubble, resizeBubble } from './BubbleHandle.tsx';

/** Shows nothing unless the clip was recorded with a camera. */
export function CameraItems(): VNode | null {
  const capture = currentClip.value;
  if (!capture?.clip.cameraSeconds) return null;
  return (
    <>
      <hr />
      {capture.bubble ? (
        <>
          <MenuItem label="Larger Camera" icon={Maximize2} run={() => commit(resizeBubble(1))} />
          <MenuItem label="Smaller Camera" icon={Minimize2} run={() => commit(resizeBubble(-1))} />
          <MenuItem label="Remove Camera" icon={VideoOff} run={() => commit(removeBubble)} />
        </>
      ) : (
        <MenuItem label="Show Camera" icon={Video} run={() => commit(() => ({ bubble: DEFAULT_BUBBLE }))} />
      )}
    </>
  );
}
