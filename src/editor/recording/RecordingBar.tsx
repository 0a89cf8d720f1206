import { useSignal } from '@preact/signals';
import { Pause, Play, Square } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import {
  countdownLeft,
  elapsedMs,
  formatClock,
  MICROPHONE_LOST,
  type RecordingState,
} from '../../core/recording/recording.ts';
import { callRecorder } from '../../services/messages/recording-calls.ts';
import { Button } from '../../ui/components/Button.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { recording } from './state.ts';
import './bar.css';

const TICK_MS = 200;
const PHASES = {
  picking: 'Choose what to record',
  countdown: 'Starting in',
  recording: 'Recording',
  paused: 'Paused',
  finishing: 'Finishing the clip…',
};
const MICROPHONE_NOTES = { on: '', off: 'Microphone off', lost: MICROPHONE_LOST };

const telling = (order: 'pause' | 'resume' | 'stop') => (): Promise<void> =>
  callRecorder(order).catch(announceFailure);

function Clock({ state }: { state: RecordingState }): VNode {
  const ticks = useSignal(0);
  useEffect(() => {
    const timer = setInterval(() => ticks.value++, TICK_MS);
    return () => clearInterval(timer);
  }, []);
  // Reading the signal makes this component render again at each tick.
  void ticks.value;
  return (
    <strong role="timer">
      {state.phase === 'countdown' ? countdownLeft(state) : formatClock(elapsedMs(state))}
    </strong>
  );
}

export function RecordingBar(): VNode | null {
  const state = recording.value;
  if (!state) return null;
  const { phase, microphone } = state;
  return (
    <section class={`recording-bar ${phase}`} aria-label="Clip in progress">
      <span role="status">{PHASES[phase]}</span>
      {phase !== 'picking' && phase !== 'finishing' && <Clock state={state} />}
      <span class={`microphone-${microphone}`} role="alert">
        {MICROPHONE_NOTES[microphone]}
      </span>
      {(phase === 'picking' || phase === 'countdown') && <Button label="Cancel" onClick={telling('stop')} />}
      {(phase === 'recording' || phase === 'paused') && (
        <>
          {phase === 'paused' ? (
            <Button label="Resume" icon={Play} onClick={telling('resume')} />
          ) : (
            <Button label="Pause" icon={Pause} onClick={telling('pause')} />
          )}
          <Button label="Stop Recording" icon={Square} variant="primary" onClick={telling('stop')} />
        </>
      )}
    </section>
  );
}
