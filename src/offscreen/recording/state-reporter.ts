import { elapsedMs, type RecordingState } from '../../core/recording/recording.ts';
import { callRecordings } from '../../services/messages/recording-calls.ts';

/**
 * Holds a recording's state. Reports it to the service worker on every change, and every second for the
 * badge.
 */
export class StateReporter {
  #timer?: ReturnType<typeof setTimeout>;
  state: RecordingState;

  constructor(state: RecordingState) {
    this.state = state;
  }

  enter(phase: RecordingState['phase']): void {
    const since = Date.now();
    this.update({ phase, since, recordedMs: elapsedMs(this.state, since) });
  }

  update(changed: Partial<RecordingState>): void {
    this.state = { ...this.state, ...changed };
    // A worker that is shutting down misses this report, but the next one starts it again.
    callRecordings('progressed', this.state).catch(() => undefined);
    const { recordedMs, since } = this.state;
    this.close();
    this.#timer = setTimeout(() => this.update({}), 1010 - ((recordedMs + Date.now() - since) % 1000));
  }

  close(): void {
    clearTimeout(this.#timer);
  }
}
