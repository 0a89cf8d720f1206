import type { VNode } from 'preact';
import type { Trim } from '../../../core/capture/capture.ts';
import { keepsEnough } from '../../../core/capture/trim.ts';
import { commitPreview, preview } from '../../document/preview.ts';
import { currentClip } from '../../document/stored.ts';
import { CutLane } from '../cuts/controls.tsx';
import { position, seek, trim } from '../playback.ts';
import { MarksLane } from '../timed-marks.tsx';
import { ZoomLane } from '../zoom/controls.tsx';
import { Filmstrip } from './Filmstrip.tsx';
import { Waveform } from './Waveform.tsx';
import './timeline.css';

const STEP = 0.1;
const SHORTEST = 0.3;

interface SliderProps {
  label: string;
  class: string;
  value: number;
  duration: number;
  onMove(seconds: number): void;
}

function Slider({ label, value, duration, onMove, ...rest }: SliderProps): VNode {
  return (
    <input
      {...rest}
      type="range"
      aria-label={label}
      aria-valuetext={`${value.toFixed(1)} seconds`}
      title={label}
      max={Math.ceil(duration / STEP) / 10}
      step={STEP}
      value={value < duration ? value : duration + STEP}
      onInput={({ currentTarget }) => onMove(Math.min(currentTarget.valueAsNumber, duration))}
      onChange={commitPreview}
    />
  );
}

/** The parts that move with the playhead are apart, so that playing draws nothing else again. */
function Playhead({ duration }: { duration: number }): VNode {
  return (
    <>
      <Slider label="Position" class="playhead" value={position.value} duration={duration} onMove={seek} />
      <div class="needle" style={{ '--at': position.value / duration }} />
    </>
  );
}

/** The whole source from left to right: its track with the trim, and under it a `Lane` for each kind of edit. */
export function Timeline(): VNode | null {
  const [clip, kept] = [currentClip.value?.clip, trim.value];
  if (!clip || !kept) return null;
  const { duration } = clip;
  const { start, end } = kept;

  function moveEdge(edge: 'start' | 'end', seconds: number): void {
    if (!kept) return;
    const moved: Trim = { ...kept, [edge]: seconds };
    if (!keepsEnough(moved)) return;
    preview.value = () => ({ trim: moved });
    seek(seconds);
  }

  return (
    <div class="timeline" style={{ '--start': start / duration, '--end': end / duration }}>
      <div class="track">
        <Filmstrip />
        {clip.hasSound && <Waveform />}
        {kept.cuts?.map((cut, index) => (
          <div
            key={index}
            class="gap"
            style={{ '--from': cut.start / duration, '--to': cut.end / duration }}
          />
        ))}
        <Playhead duration={duration} />
        <Slider
          label="Trim Start"
          class="edge"
          value={start}
          duration={duration}
          onMove={(seconds) => moveEdge('start', Math.max(0, Math.min(seconds, end - SHORTEST)))}
        />
        <Slider
          label="Trim End"
          class="edge"
          value={end}
          duration={duration}
          onMove={(seconds) => moveEdge('end', Math.min(duration, Math.max(seconds, start + SHORTEST)))}
        />
      </div>
      <div class="lanes">
        <CutLane />
        <ZoomLane />
        <MarksLane />
      </div>
    </div>
  );
}
