import {
  BATCH,
  BATCH_SIZE,
  Backlog,
  type MessageReport,
  type Report,
  type RequestReport,
} from '../log-channel.ts';
import { Credentials } from './credentials.ts';
import { now } from './intercept.ts';
import { type Outcome, requestReport, type StartedRequest, UNANSWERED } from './request.ts';

const FLUSH_MS = 100;
/** The wait before the next flush, as a multiple of the time that the last one took. */
const REST_FACTOR = 30;
/** This many new entries between two looks are a burst, which is left to run and is sent as one batch. */
const BURST_SIZE = 10;
const MAX_HOLD_MS = 3000;
/** The hooks take themselves out when nobody has listened for this long. */
const PATIENCE_MS = 3000;

// A page may replace these later, as fake timers do.
const { setTimeout, clearTimeout, CustomEvent } = window;
const { stringify } = JSON;

/** Collects what the hooks see, and sends it on outside the page's own calls. */
export class Reporter {
  readonly credentials = new Credentials();
  readonly #stopping = new AbortController();
  readonly signal = this.#stopping.signal;
  readonly #target: Window;
  readonly #messages = new Backlog<() => MessageReport>();
  readonly #requests = new Backlog<() => RequestReport>();
  readonly #inFlight = new Map<StartedRequest, Outcome>();
  #timer: number | undefined;
  #delay = FLUSH_MS;
  #held: { since: number; size: number } | undefined;
  #isLeaving = false;
  #unheardSince: number | undefined;

  constructor(target: Window) {
    this.#target = target;
    this.#schedule();
  }

  /** The report is made only if a flood has not pushed it out by the next flush. */
  addMessage(makeReport: () => MessageReport): void {
    this.#messages.add(makeReport);
    if (this.#isLeaving) this.flush();
    else this.#schedule();
  }

  addRequest(makeReport: () => RequestReport): void {
    this.#requests.add(makeReport);
    this.#schedule();
  }

  /** Notes what is known of a request so far, which is reported if the recording or the page ends first. */
  track(request: StartedRequest, outcome = UNANSWERED): void {
    this.#inFlight.set(request, outcome);
  }

  settle(request: StartedRequest, outcome: Outcome): void {
    if (!this.#inFlight.delete(request)) return;
    const endedAt = outcome.endedAt ?? now();
    this.addRequest(() => requestReport(request, outcome, endedAt));
  }

  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#held = undefined;
    if (this.signal.aborted) return;
    const start = now();
    if (!this.#send([], 0)) {
      this.#unheardSince ??= start;
      if (start - this.#unheardSince < PATIENCE_MS) this.#schedule();
      else this.#stopping.abort();
      return;
    }
    this.#unheardSince = undefined;
    const [messages, requests] = [this.#messages.take(), this.#requests.take()];
    const reports = this.credentials.mask([...messages.items, ...requests.items].map((make) => make()));
    for (let from = 0; from < reports.length; from += BATCH_SIZE) {
      this.#send(reports.slice(from, from + BATCH_SIZE), from ? 0 : messages.dropped + requests.dropped);
    }
    this.#delay = Math.min(FLUSH_MS + (now() - start) * REST_FACTOR, 3000);
  }

  /** No timer fires in a page that is being left, so what it still logs is sent at once. */
  leave(): void {
    this.#finish();
    this.#isLeaving = true;
  }

  /** Sends everything, with the requests that are still open. */
  #finish(): void {
    for (const [request, outcome] of this.#inFlight) this.settle(request, outcome);
    this.flush();
  }

  stop(): void {
    this.#finish();
    this.#stopping.abort();
  }

  #schedule(): void {
    if (this.#timer === undefined && !this.signal.aborted)
      this.#timer = setTimeout(() => this.#flushUnlessBusy(), this.#delay);
  }

  #flushUnlessBusy(): void {
    const size = this.#messages.size + this.#requests.size;
    const { since, size: earlierSize } = this.#held ?? { since: now(), size: 0 };
    const isBusy = size - earlierSize >= BURST_SIZE && now() - since < MAX_HOLD_MS;
    if (isBusy && this.credentials.canWait()) {
      this.#held = { since, size };
      this.#timer = setTimeout(() => this.#flushUnlessBusy(), FLUSH_MS);
    } else this.flush();
  }

  #send(reports: Report[], dropped: number): boolean {
    // Old libraries give arrays a `toJSON`, which would turn the list into a string.
    const detail = `{"dropped":${dropped},"reports":[${reports.map((report) => stringify(report))}]}`;
    return !this.#target.dispatchEvent(new CustomEvent(BATCH, { detail, cancelable: true }));
  }
}
