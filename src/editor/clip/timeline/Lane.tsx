import { type LucideIcon, X } from 'lucide-preact';
import type { VNode } from 'preact';
import type { TimeSpan } from '../../../core/clip/clip-time.ts';
import { type Change, commit } from '../../document/editing.ts';
import { commitPreview, preview } from '../../document/preview.ts';
import { currentClip } from '../../document/stored.ts';
import { seek } from '../playback.ts';
import { followDrag } from './drag.ts';
import { dragSpan, type Grip, packRows } from './spans.ts';

/** A stretch of the source, as a lane shows it. */
export interface LaneSpan extends TimeSpan {
  /** It must stay the same while the span is dragged. */
  readonly id: string;
  readonly label: string;
  readonly isSelected?: boolean;
  /** How far it may be dragged, if not over the whole clip. */
  readonly room?: TimeSpan;
}

interface LaneProps {
  name: string;
  icon: LucideIcon;
  tone: 'cut' | 'mark' | 'zoom';
  spans: readonly LaneSpan[];
  /** The change that gives a span new times. The lane previews it, and commits it as one undo step. */
  retime(id: string, span: TimeSpan): Change;
  remove(id: string): Change;
  onSelect?(id: string): void;
}

const STEP_SECONDS = 0.1;

const clipDuration = (): number => currentClip.value?.clip.duration ?? 0;

function Span({ span, row, lane }: { span: LaneSpan; row: number; lane: LaneProps }): VNode {
  const { id, label, start, end, room = { start: 0, end: clipDuration() } } = span;

  function previewDrag(grip: Grip, seconds: number): void {
    const moved = dragSpan(span, grip, seconds, room);
    preview.value = lane.retime(id, moved);
    seek(grip === 'end' ? moved.end : moved.start);
  }

  function startDrag(grip: Grip, press: PointerEvent & { currentTarget: HTMLElement }): void {
    const width = press.currentTarget.closest('.lane')?.clientWidth;
    if (press.button !== 0 || !width) return;
    followDrag(
      press,
      ({ clientX }) => previewDrag(grip, ((clientX - press.clientX) / width) * clipDuration()),
      () => seek(grip === 'end' ? end : start),
    );
    lane.onSelect?.(id);
  }

  function handleKey(grip: Grip, event: KeyboardEvent): void {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (direction) {
      previewDrag(grip, direction * STEP_SECONDS * (event.shiftKey ? 10 : 1));
      commitPreview();
    } else if (event.key === 'Delete' || event.key === 'Backspace') commit(lane.remove(id));
    else if (event.key === 'Enter' || event.key === ' ') {
      lane.onSelect?.(id);
      seek(start);
    } else return;
    event.preventDefault();
  }

  const gripOf = (grip: Grip, name: string, seconds: number, content?: VNode): VNode => (
    <div
      class={`grip ${grip}`}
      role="slider"
      tabIndex={0}
      aria-label={name}
      aria-valuemin={0}
      aria-valuemax={clipDuration()}
      aria-valuenow={Number(seconds.toFixed(2))}
      aria-valuetext={`${seconds.toFixed(1)} seconds`}
      onPointerDown={(event) => startDrag(grip, event)}
      onKeyDown={(event) => handleKey(grip, event)}
    >
      {content}
    </div>
  );

  return (
    <li
      class={span.isSelected ? 'span selected' : 'span'}
      title={`${label}, from ${start.toFixed(1)} to ${end.toFixed(1)} seconds`}
      style={{ '--from': start / clipDuration(), '--to': end / clipDuration(), gridRow: row + 1 }}
    >
      {gripOf('start', `Start of ${label}`, start)}
      {gripOf(
        'whole',
        `Move ${label}`,
        start,
        <>
          <lane.icon size={12} />
          <span>{label}</span>
        </>,
      )}
      <button
        type="button"
        tabIndex={-1}
        aria-label={`Remove ${label}`}
        title="Remove (Delete)"
        onClick={() => commit(lane.remove(id))}
      >
        <X size={12} />
      </button>
      {gripOf('end', `End of ${label}`, end)}
    </li>
  );
}

/** A row of spans under the filmstrip, which can be moved, resized and removed. An empty lane takes no room. */
export function Lane(lane: LaneProps): VNode | null {
  if (lane.spans.length === 0) return null;
  const rows = packRows(lane.spans);
  return (
    <ul class={`lane ${lane.tone}`} aria-label={lane.name}>
      {lane.spans.map((span) => (
        <Span key={span.id} span={span} row={rows.get(span) ?? 0} lane={lane} />
      ))}
    </ul>
  );
}
