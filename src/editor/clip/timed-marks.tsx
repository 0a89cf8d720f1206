import { ArrowRightFromLine, ArrowRightToLine, LocateFixed, Pin, Shapes } from 'lucide-preact';
import type { VNode } from 'preact';
import type { TimeSpan } from '../../core/clip/clip-time.ts';
import { rectAround } from '../../core/geometry/geometry.ts';
import { kindOf } from '../../core/shapes/registry.ts';
import type { Shape, Timing } from '../../core/shapes/shape.ts';
import { MenuItem } from '../../ui/components/Menu.tsx';
import { announce } from '../../ui/state/announce.ts';
import { withProgress } from '../../ui/state/progress.ts';
import { type Change, commit } from '../document/editing.ts';
import { playedSeconds } from '../document/frame.ts';
import { shownPicture } from '../document/preview.ts';
import { changingSelected, selectedIds, selectedShapes } from '../document/selection.ts';
import { currentClip, sourceId } from '../document/stored.ts';
import { chooseTool } from '../tools/active-tool.ts';
import { position } from './playback.ts';
import { Lane } from './timeline/Lane.tsx';

const MIN_SECONDS = 0.1;

const clipDuration = (): number => currentClip.value?.clip.duration ?? 0;

const timingOf = ({ timing }: Shape): Timing => timing ?? { start: 0, end: clipDuration() };

const retimed = (shape: Shape, changes: Partial<Timing>): Shape => ({
  ...shape,
  timing: { ...timingOf(shape), ...changes },
});

const isFollowing = ({ timing }: Shape): boolean => timing?.path !== undefined;

export function MarksLane(): VNode {
  const shapes = shownPicture.value?.capture.shapes ?? [];
  const counts = new Map<string, number>();
  const spans = shapes.map((shape) => {
    const ordinal = (counts.get(shape.kind) ?? 0) + 1;
    counts.set(shape.kind, ordinal);
    const { start, end } = timingOf(shape);
    const label = `${kindOf(shape).tool.label} ${ordinal}`;
    return { id: shape.id, label, start, end, isSelected: selectedIds.value.has(shape.id) };
  });
  const retime =
    (id: string, { start, end }: TimeSpan): Change =>
    (marks) => ({
      shapes: marks.shapes.map((shape) => (shape.id === id ? retimed(shape, { start, end }) : shape)),
    });
  return (
    <Lane
      name="Marks"
      icon={Shapes}
      tone="mark"
      spans={spans}
      retime={retime}
      remove={(id) => (marks) => ({ shapes: marks.shapes.filter((shape) => shape.id !== id) })}
      onSelect={(id) =>
        chooseTool(
          'select',
          shapes.filter((shape) => shape.id === id),
        )
      }
    />
  );
}

/** Moves an edge of the selected marks to the playhead. An edge that it would cross goes to the end of the clip. */
function moveEdgeHere(edge: keyof TimeSpan): void {
  const [now, duration] = [position.value, clipDuration()];
  commit(
    changingSelected((shape) => {
      const { start, end } = timingOf(shape);
      if (edge === 'start')
        return retimed(shape, {
          start: Math.min(now, duration - MIN_SECONDS),
          end: end > now ? end : duration,
        });
      return retimed(shape, { start: start < now ? start : 0, end: Math.max(now, MIN_SECONDS) });
    }),
  );
}

async function followContent(blurs: readonly Shape[]): Promise<void> {
  const [capture, seconds] = [currentClip.value, playedSeconds.value];
  if (!capture) return;
  const followed = new Map<string, Pick<Shape, 'points'> & Pick<Timing, 'path'>>();
  let isFinished = false;
  let isDoubtful = false;
  await withProgress('Following the content…', async ({ signal, onProgress }) => {
    const { followBox } = await import('../../services/media/tracking/follow.ts');
    for (const [index, { id, points }] of blurs.entries()) {
      const sightings = await followBox(capture, rectAround(points), seconds, {
        signal,
        onProgress: (share) => onProgress((index + share) / blurs.length),
      });
      isDoubtful ||= sightings.some(({ presence }) => presence !== 'seen');
      followed.set(id, { points, path: sightings.map(({ waypoint }) => waypoint) });
    }
    if (sourceId.value !== capture.source.id) throw new Error('The clip changed meanwhile. Try again.');
    isFinished = true;
  });
  if (!isFinished) return;
  commit(({ shapes }) => ({
    shapes: shapes.map((shape) => {
      const found = followed.get(shape.id);
      return found ? retimed({ ...shape, points: found.points }, { path: found.path }) : shape;
    }),
  }));
  const doubt = isDoubtful ? ' At times that was out of sight or looked different.' : '';
  announce(
    `The blur now follows what it covers.${doubt} Play the clip to check it.`,
    doubt ? 'notice' : 'done',
  );
}

/** The blur stays where it is on this frame. */
const stopFollowing = (): void =>
  commit(changingSelected((shape) => (isFollowing(shape) ? retimed(shape, { path: undefined }) : shape)));

/** The items of Edit Clip that act on the selected marks. */
export function MarkItems(): VNode {
  const selected = selectedShapes.value;
  const blurs = selected.filter(({ kind }) => kind === 'blur');
  const isOff = selected.length === 0;
  return (
    <>
      <MenuItem
        label="Start Mark Here"
        icon={ArrowRightFromLine}
        disabled={isOff}
        run={() => moveEdgeHere('start')}
      />
      <MenuItem
        label="End Mark Here"
        icon={ArrowRightToLine}
        disabled={isOff}
        run={() => moveEdgeHere('end')}
      />
      {blurs.length > 0 && blurs.every(isFollowing) ? (
        <MenuItem label="Stop Following" icon={Pin} run={stopFollowing} />
      ) : (
        <MenuItem
          label="Make Blur Follow"
          icon={LocateFixed}
          disabled={blurs.length === 0}
          run={() => followContent(blurs)}
        />
      )}
    </>
  );
}
