import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { currentClip, sourceId } from '../../document/stored.ts';
import { trim } from '../playback.ts';

const BARS = 320;
/** Quiet sound is drawn larger, but only so far, so that hiss does not look like speech. */
const MIN_FULL_SCALE = 0.1;
/** Silence is a thin line. */
const MIN_HEIGHT = 0.05;

function barsPath(peaks: Float32Array): string {
  const fullScale = Math.max(MIN_FULL_SCALE, ...peaks);
  return Array.from(peaks, (peak, index) => {
    const height = Math.max(MIN_HEIGHT, (peak / fullScale) ** 0.7);
    return `M${index + 0.5} ${-height.toFixed(2)}V${height.toFixed(2)}`;
  }).join('');
}

export function Waveform(): VNode {
  const path = useSignal('');
  useEffect(() => {
    const capture = currentClip.peek();
    const closed = new AbortController();
    async function draw(): Promise<void> {
      const { readPeaks } = await import('../../../services/media/clips/read-peaks.ts');
      if (capture) path.value = barsPath(await readPeaks(capture, BARS, closed.signal));
    }
    path.value = '';
    // The player reports a clip that cannot be decoded.
    draw().catch(() => undefined);
    return () => closed.abort();
  }, [sourceId.value]);
  return (
    <svg
      class={trim.value?.isMuted ? 'waveform silenced' : 'waveform'}
      role="img"
      aria-label="Waveform"
      viewBox={`0 -1.2 ${BARS} 2.4`}
      preserveAspectRatio="none"
    >
      <path d={path.value} />
    </svg>
  );
}
