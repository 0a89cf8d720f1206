import { MousePointerClick, ZoomIn } from 'lucide-preact';
import type { VNode } from 'preact';
import { exportArea } from '../../../core/capture/capture.ts';
import { roomAround, viewAround } from '../../../core/zoom/zoom.ts';
import { MenuItem } from '../../../ui/components/Menu.tsx';
import { currentClip } from '../../document/stored.ts';
import { Lane } from '../timeline/Lane.tsx';
import { addZoom, aim, aimedZoom, changingZoom, removingZoom, zoomAtClicks, zooms } from './state.ts';

export function ZoomItems(): VNode {
  const hasClicks = Boolean(currentClip.value?.clip.clicks?.length);
  return (
    <>
      <MenuItem label="Add Zoom" icon={ZoomIn} run={addZoom} />
      {hasClicks && <MenuItem label="Zoom at Clicks" icon={MousePointerClick} run={zoomAtClicks} />}
    </>
  );
}

export function ZoomLane(): VNode | null {
  const capture = currentClip.value;
  if (!capture) return null;
  const [frame, { duration }] = [exportArea(capture), capture.clip];
  const spans = zooms.value.map((zoom) => ({
    ...zoom,
    label: `Zoom ${Number((frame.width / viewAround(zoom.area, frame).width).toFixed(1))}×`,
    isSelected: zoom === aimedZoom.value,
    room: roomAround(zoom, zooms.value, duration),
  }));
  return (
    <Lane
      name="Zooms"
      icon={ZoomIn}
      tone="zoom"
      spans={spans}
      retime={changingZoom}
      remove={removingZoom}
      onSelect={aim}
    />
  );
}
