import { Camera, Pause, Play, VolumeX } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Trim } from '../../core/capture/capture.ts';
import { formatClock } from '../../core/recording/recording.ts';
import { Button } from '../../ui/components/Button.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { commit } from '../document/editing.ts';
import { commitPreview, preview } from '../document/preview.ts';
import { picture } from '../document/stored.ts';
import { isPlaying, position, seek, takeFrame, togglePlay, trim } from './playback.ts';
import { TranscriptButtons } from './transcript/controls.tsx';
import './clip.css';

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

export function ClipBar(): VNode | null {
  const [clip, kept] = [picture.value?.capture.clip, trim.value];
  if (!clip || !kept) return null;
  const { duration, hasSound } = clip;
  const { start, end, isMuted } = kept;

  function moveEdge(edge: 'start' | 'end', seconds: number): void {
    const moved: Trim = { start, end, isMuted, [edge]: seconds };
    preview.value = () => ({ trim: moved });
    seek(seconds);
  }

  return (
    <section class="clip-bar" aria-label="Player">
      <Button
        label={isPlaying.value ? 'Pause' : 'Play'}
        icon={isPlaying.value ? Pause : Play}
        iconOnly
        variant="primary"
        shortcut="K"
        onClick={togglePlay}
      />
      <span class="clip-time">
        {formatClock(Math.max(0, position.value - start) * 1000)} / {formatClock((end - start) * 1000)}
      </span>
      <div class="timeline" style={{ '--start': start / duration, '--end': end / duration }}>
        <Slider label="Position" class="playhead" value={position.value} duration={duration} onMove={seek} />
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
      <Button
        label="Mute"
        icon={VolumeX}
        title={hasSound ? 'Leave the sound out of downloads and links' : 'This clip has no sound'}
        disabled={!hasSound}
        aria-pressed={isMuted}
        onClick={() => commit(() => ({ trim: { ...kept, isMuted: !isMuted } }))}
      />
      <Button label="Take Frame" icon={Camera} onClick={() => takeFrame().catch(announceFailure)} />
      <TranscriptButtons />
    </section>
  );
}
