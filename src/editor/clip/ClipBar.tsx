import { Camera, Pause, Play, VolumeX } from 'lucide-preact';
import type { VNode } from 'preact';
import { formatClock } from '../../core/recording/recording.ts';
import { Button } from '../../ui/components/Button.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { commit } from '../document/editing.ts';
import { picture } from '../document/stored.ts';
import { isPlaying, position, takeFrame, togglePlay, trim } from './playback.ts';
import { EditMenu } from './timeline/EditMenu.tsx';
import { Timeline } from './timeline/Timeline.tsx';
import { TranscriptButtons } from './transcript/controls.tsx';
import './clip.css';

export function ClipBar(): VNode | null {
  const [clip, kept] = [picture.value?.capture.clip, trim.value];
  if (!clip || !kept) return null;
  const { hasSound } = clip;
  const { start, end, isMuted } = kept;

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
