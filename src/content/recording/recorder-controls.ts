import {
  elapsedMs,
  formatClock,
  MICROPHONE_LOST,
  type RecordingState,
} from '../../core/recording/recording.ts';
import { report } from '../connect.ts';
import { element } from '../surface.ts';
import { button, group, icon, relabel } from './buttons.ts';

const PAUSE_ICON = 'M9 5v14M15 5v14';
const RESUME_ICON = 'M7 5l12 7-12 7z';
const NO_ANSWER = 'The extension did not answer. Try again, or use Chrome’s “Stop sharing”.';

/** The part of the bar that holds the timer, Pause or Resume, and Stop. */
export interface RecorderControls {
  readonly node: HTMLElement;
  /** An alert that shows the current problem, if there is one. */
  readonly notice: HTMLElement;
  show(state: RecordingState): void;
  focus(): void;
}

export function createRecorderControls(dragHandle: HTMLElement): RecorderControls {
  let isPaused = false;
  let hasCommandFailed = false;
  async function sendCommand(command: 'pause' | 'resume' | 'stop'): Promise<void> {
    hasCommandFailed = await report('recordingOrdered', { order: command }).then(
      () => false,
      () => true,
    );
  }
  const time = element('span', { class: 'time', role: 'timer' });
  const notice = element('p', { role: 'alert' });
  const pause = button('Pause', icon(PAUSE_ICON), () => sendCommand(isPaused ? 'resume' : 'pause'));
  const stop = button('Stop Recording', new Text('Stop'), () => sendCommand('stop'));
  stop.className = 'stop';

  function setText(node: HTMLElement, text: string): void {
    if (node.textContent !== text) node.textContent = text;
  }

  return {
    node: group('Recording', dragHandle, time, pause, stop),
    notice,
    show(state) {
      setText(time, formatClock(elapsedMs(state)));
      setText(notice, hasCommandFailed ? NO_ANSWER : state.microphone === 'lost' ? MICROPHONE_LOST : '');
      time.classList.toggle('running', state.phase === 'recording');
      pause.disabled = state.phase === 'countdown';
      if (isPaused === (state.phase === 'paused')) return;
      isPaused = !isPaused;
      relabel(pause, isPaused ? 'Resume' : 'Pause', icon(isPaused ? RESUME_ICON : PAUSE_ICON));
    },
    focus: () => (pause.disabled ? stop : pause).focus(),
  };
}
