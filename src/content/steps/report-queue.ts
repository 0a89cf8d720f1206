import { untilAnswered } from '../../services/messages/channel.ts';
import {
  callStepsWorker,
  isOrdered,
  type NumberedReport,
  type ReportName,
  type StepsReport,
  type StepsState,
} from '../../services/messages/steps-calls.ts';

/** Keeps each report until the worker has acknowledged it, since Chrome may stop the worker at any moment. */
export class ReportQueue {
  /** `crypto.randomUUID` is missing on plain HTTP. */
  readonly #recorderId = crypto.getRandomValues(new BigUint64Array(1)).join();
  readonly #unacknowledged = new Set<NumberedReport>();
  readonly #deliveries = new Set<Promise<unknown>>();
  #count = 0;

  /** The report goes out at once, because the page may be about to unload. Undefined if no answer ever came. */
  send<Name extends ReportName>(name: Name, input: StepsReport<Name>): Promise<StepsState | undefined> {
    const report = { number: ++this.#count, name, input };
    if (isOrdered(report)) this.#unacknowledged.add(report);
    // After the last attempt the extension has most likely been removed. Otherwise the next report carries this one.
    const delivery = untilAnswered(() => this.#deliver(report)).catch(() => undefined);
    // The end of a recording need not wait for a shot.
    if (name === 'changed') return delivery;
    this.#deliveries.add(delivery);
    return delivery.finally(() => this.#deliveries.delete(delivery));
  }

  async #deliver(report: NumberedReport): Promise<StepsState> {
    const earlier = [...this.#unacknowledged].filter(({ number }) => number < report.number);
    const reports = [...earlier, report];
    const state = await callStepsWorker('deliver', { recorderId: this.#recorderId, reports });
    for (const acknowledged of reports) this.#unacknowledged.delete(acknowledged);
    return state;
  }

  async untilDelivered(): Promise<void> {
    await Promise.all(this.#deliveries);
  }
}
