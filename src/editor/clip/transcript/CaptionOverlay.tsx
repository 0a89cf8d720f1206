import { computed } from '@preact/signals';
import type { VNode } from 'preact';
import { exportedTime } from '../../../core/clip/clip-time.ts';
import { captionCues, cueAt } from '../../../core/speech/captions.ts';
import { placement, scroll, viewport } from '../../canvas/camera.ts';
import { bottomMargin } from '../../canvas/fit.ts';
import { picture } from '../../document/stored.ts';
import { position } from '../playback.ts';
import { lines, showsCaptions } from './state.ts';

const INSET = 12;
/** Over a picture that is narrower than this, a caption is too cramped to read, and may reach past its sides. */
const NARROWEST = 280;

const cues = computed(() => captionCues(lines.value));

const caption = computed(
  () => picture.value && cueAt(cues.value, exportedTime(picture.value.capture, position.value))?.text,
);

/** It lies over the stage rather than in it, so that it is in no copy of the frame. */
export function CaptionOverlay(): VNode | null {
  if (!showsCaptions.value || !caption.value) return null;
  const { top, width, height } = placement.value;
  const belowPicture = viewport.value.height - (top + height - scroll.value.top);
  const style = {
    bottom: `${Math.max(belowPicture + INSET, bottomMargin(viewport.value))}px`,
    '--room': `${Math.max(width - 2 * INSET, NARROWEST)}px`,
  };
  return (
    <p class="caption" style={style}>
      <span dir="auto">{caption.value}</span>
    </p>
  );
}
