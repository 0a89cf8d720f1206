import { Scissors } from 'lucide-preact';
import type { VNode } from 'preact';
import { Menu } from '../../../ui/components/Menu.tsx';
import { CameraItems } from '../camera/CameraItems.tsx';
import { CutItems } from '../cuts/controls.tsx';
import { MarkItems } from '../timed-marks.tsx';
import { ZoomItems } from '../zoom/controls.tsx';

/** The one menu for what changes a clip over time. Each feature gives its own `MenuItem`s. */
export function EditMenu(): VNode {
  return (
    <Menu label="Edit Clip" icon={Scissors}>
      <CutItems />
      <hr />
      <ZoomItems />
      <hr />
      <MarkItems />
      <CameraItems />
    </Menu>
  );
}
