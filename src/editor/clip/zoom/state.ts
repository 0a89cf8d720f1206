import { computed, effect, signal } from '@preact/signals';
import { zoomFrom, zoomsAtClicks } from '../../../core/zoom/propose.ts';
import { type Zoom, zoomedView } from '../../../core/zoom/zoom.ts';
import { announce } from '../../../ui/state/announce.ts';
import { closeUp } from '../../canvas/camera.ts';
import { type Change, commit } from '../../document/editing.ts';
import { playedSeconds } from '../../document/frame.ts';
import { shownPicture } from '../../document/preview.ts';
import { selectedIds } from '../../document/selection.ts';
import { currentClip } from '../../document/stored.ts';
import { activeToolName, chooseTool } from '../../tools/active-tool.ts';
import { isPlaying, position, seek, togglePlay } from '../playback.ts';

export const zooms = computed<readonly Zoom[]>(() => shownPicture.value?.capture.zooms ?? []);

const aimedId = signal<string | undefined>(undefined);

/** The zoom whose area is being chosen. Meanwhile the player shows the whole frame. */
export const aimedZoom = computed(() => zooms.value.find(({ id }) => id === aimedId.value));

export function aim(id: string): void {
  if (isPlaying.value) togglePlay();
  chooseTool('select');
  aimedId.value = id;
}

function stopAiming(): void {
  aimedId.value = undefined;
}

/** Ends the aiming on a frame that shows its result. */
export function finishAiming(): void {
  const zoom = aimedZoom.value;
  stopAiming();
  if (zoom) seek((zoom.start + zoom.end) / 2);
}

export const changingZoom =
  (id: string, changed: Partial<Zoom>): Change =>
  (marks) => ({ zooms: marks.zooms?.map((zoom) => (zoom.id === id ? { ...zoom, ...changed } : zoom)) });

export const removingZoom =
  (id: string): Change =>
  (marks) => ({ zooms: marks.zooms?.filter((zoom) => zoom.id !== id) });

const addZooms = (added: readonly Zoom[]): void =>
  commit((marks) => ({ zooms: [...(marks.zooms ?? []), ...added].sort((a, b) => a.start - b.start) }));

export function addZoom(): void {
  const zoom = currentClip.value && zoomFrom(currentClip.value, position.value);
  if (!zoom) {
    announce('There is no room for a zoom here. Move the playhead to a stretch without one.');
    return;
  }
  addZooms([zoom]);
  aim(zoom.id);
}

export function zoomAtClicks(): void {
  const added = currentClip.value ? zoomsAtClicks(currentClip.value) : [];
  if (added.length === 0) {
    announce('Every click that is in the clip has a zoom already.');
    return;
  }
  addZooms(added);
  announce(
    `Added ${added.length === 1 ? '1 zoom' : `${added.length} zooms`}. Click one on the timeline to aim it.`,
  );
}

effect(() => {
  if (isPlaying.value || activeToolName.value !== 'select' || selectedIds.value.size > 0) stopAiming();
});

effect(() => {
  const capture = shownPicture.value?.capture;
  const showsWhole = !capture || aimedZoom.value || activeToolName.value === 'crop';
  closeUp.value = showsWhole ? undefined : zoomedView(capture, playedSeconds.value);
});
