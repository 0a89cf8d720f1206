import { elapsedMs, type RecordingState } from '../../core/recording.ts';
import { callRecordings } from '../../services/messages/recording-calls.ts';

/** A recording's state. The service worker hears of every change, and of every second for the badge. */
export class Progress {
  #timer?: ReturnType<typeof setTimeout>;
  state: RecordingState;

  constructor(state: RecordingState) {
    this.state = state;
  }

  enter(phase: RecordingState['phase']): void {
    const since = Date.now();
    this.change({ phase, since, recordedMs: elapsedMs(this.state, since) });
  }

  change(changed: Partial<RecordingState>): void {
    this.state = { ...this.state, ...changed };
    // A worker that is being stopped misses one, and hears the next.
    callRecordings('progressed', this.state).catch(() => undefined);
    const { recordedMs, since } = this.state;
    this.close();
    this.#timer = setTimeout(() => this.change({}), 1010 - ((recordedMs + Date.now() - since) % 1000));
  }

  close(): void {
    clearTimeout(this.#timer);
  }
}
