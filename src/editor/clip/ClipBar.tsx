import { Camera, Pause, Play, VolumeX } from 'lucide-preact';
import type { VNode } from 'preact';
import { exportedTime } from '../../core/clip/clip-time.ts';
import { formatClock } from '../../core/recording/recording.ts';
import { Button } from '../../ui/components/Button.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { commit } from '../document/editing.ts';
import { currentClip } from '../document/stored.ts';
import { SpeedSelect } from './cuts/controls.tsx';
import { isPlaying, position, takeFrame, togglePlay, trim } from './playback.ts';
import { EditMenu } from './timeline/EditMenu.tsx';
import { Timeline } from './timeline/Timeline.tsx';
import { TranscriptButtons } from './transcript/controls.tsx';
import './clip.css';

export function ClipBar(): VNode | null {
  const [clip, kept] = [currentClip.value?.clip, trim.value];
  if (!clip || !kept) return null;
  const { hasSound } = clip;
  const { isMuted } = kept;
  const clockAt = (seconds: number): string => formatClock(exportedTime({ trim: kept }, seconds) * 1000);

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
        {clockAt(position.value)} / {clockAt(kept.end)}
      </span>
      <SpeedSelect />
      <EditMenu />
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
      <Timeline />
    </section>
  );
}
