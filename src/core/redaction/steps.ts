// The words that may leave of a set of steps. Exits get this view from `services/items/load.ts`.

import { type Exchange, WITHHELD } from '../assistant/exchange.ts';
import type { Origin, StepSet } from '../capture/capture.ts';
import { pageTitle } from '../capture/page-address.ts';
import type { Gap } from '../gaps/gap.ts';
import { sentenceOf } from '../steps/sentence.ts';
import type { Action, Locator, LogEntry, Step, StepList, Target } from '../steps/steps.ts';
import type { Exposure } from './exposure.ts';
import { exposureOfSteps, hidesMore } from './exposure.ts';
import type { ItemView, Mask } from './item-view.ts';
import { HIDDEN, HIDDEN_IN_LIST, hostOnly, maskedHost, maskGaps, withoutMaskedParts } from './item-view.ts';
import { type HiddenText, maskAddress, maskFor } from './step-mask.ts';

/** A set with all that is stored beside it, hidden parts included. */
export interface StoredSteps {
  readonly set: StepSet;
  readonly list: StepList;
  /** In order of time. */
  readonly log: readonly LogEntry[];
  readonly hidden: HiddenText;
  readonly exchanges?: readonly Exchange[];
}

export interface RedactedStep {
  readonly id: string;
  readonly at: number;
  readonly sentence: string;
  /** A locator that repeats a hidden word is left out, so a target may have none. Other text has `[hidden]` in it. */
  readonly action: Action;
  /** Several steps may share a picture. */
  readonly pictureId?: string;
}

function maskTarget({ name, role, locators, frames }: Target, mask: Mask): Target {
  const isClean = (locator: Locator): boolean => {
    const text = locator.by === 'role' ? locator.name : locator.text;
    return mask(text) === text;
  };
  return { name: mask(name), role, locators: locators.filter(isClean), frames: frames.map(mask) };
}

function maskAction(action: Action, mask: Mask): Action {
  if ('url' in action) return { ...action, url: maskAddress(action.url, mask) };
  if (!action.target) return action;
  const target = maskTarget(action.target, mask);
  switch (action.kind) {
    case 'type':
      return { ...action, target, text: action.text && mask(action.text) };
    case 'select':
      return { ...action, target, options: action.options.map(mask) };
    case 'upload':
      return { ...action, target, fileNames: action.fileNames.map(mask) };
    default:
      return { ...action, target };
  }
}

const maskStep = (step: Step, mask: Mask): Step => ({
  ...step,
  action: maskAction(step.action, mask),
  wording: step.wording && mask(step.wording),
});

export const maskStepList = (list: StepList, mask: Mask): StepList => ({
  title: mask(list.title),
  expected: mask(list.expected),
  actual: mask(list.actual),
  isGuide: list.isGuide,
  environment: { ...list.environment, url: maskAddress(list.environment.url, mask) },
  steps: list.steps.map((step) => maskStep(step, mask)),
  omissions: list.omissions.map(mask),
});

export const maskLogEntry = (entry: LogEntry, mask: Mask): LogEntry =>
  'url' in entry
    ? { ...entry, url: maskAddress(entry.url, mask), response: entry.response && mask(entry.response) }
    : { ...entry, text: mask(entry.text), stack: entry.stack && mask(entry.stack) };

/** A step's picture is stored after the step, and the worker may be stopped in between, so this gap is worked out. */
function gapsOf({ set, list }: StoredSteps): Gap[] {
  return [
    ...list.omissions.map((detail): Gap => ({ kind: 'sentence', detail })),
    ...(set.gaps ?? []),
    ...(list.steps.some(({ pictureId }) => !pictureId) ? [{ kind: 'steps-without-picture' } as const] : []),
  ];
}

/** What may leave of a set. The private field keeps a stored list from being passed off as one. */
class RedactedSteps implements ItemView {
  readonly id: string;
  readonly createdAt: number;
  readonly revision: number;
  /** The user's title, or else the page's. It is never empty. */
  readonly title: string;
  readonly expected: string;
  readonly actual: string;
  readonly isGuide: boolean;
  readonly environment: StepList['environment'];
  readonly steps: readonly RedactedStep[];
  readonly gaps: readonly Gap[];
  readonly exposure: Exposure;
  readonly mask: Mask;
  readonly #stored: StoredSteps;
  #log?: readonly LogEntry[];

  constructor(stored: StoredSteps, maskSecrets: Mask) {
    const { set, list, hidden } = stored;
    const maskHidden = maskFor(hidden);
    this.mask = (text) => maskHidden(maskSecrets(text));
    const masked = maskStepList(list, this.mask);
    this.id = set.id;
    this.createdAt = set.createdAt;
    this.revision = set.revision;
    this.title = masked.title.trim() || this.mask(pageTitle(set.origin.title)) || 'Steps';
    this.expected = masked.expected;
    this.actual = masked.actual;
    this.isGuide = masked.isGuide === true;
    this.environment = masked.environment;
    this.gaps = maskGaps(gapsOf(stored), this.mask);
    this.exposure = exposureOfSteps(set);
    this.steps = masked.steps.map(({ id, at, action, wording, pictureId }) => ({
      id,
      at,
      action,
      pictureId,
      sentence: wording || sentenceOf(action),
    }));
    this.#stored = stored;
  }

  get publicOrigin(): Origin {
    const { set, hidden } = this.#stored;
    const origin = { ...set.origin, title: pageTitle(set.origin.title) };
    return withoutMaskedParts(hidden.hidesUnread ? hostOnly(origin) : origin, this.mask);
  }

  get listing(): ItemView['listing'] {
    return {
      title: this.title.replaceAll(HIDDEN, HIDDEN_IN_LIST),
      site: maskedHost(this.#stored.set.origin.url, this.mask).replaceAll(HIDDEN, HIDDEN_IN_LIST),
    };
  }

  withholds({ answer, exposure }: Exchange): boolean {
    return answer === WITHHELD || hidesMore(this.exposure, exposure);
  }

  get exchanges(): Exchange[] {
    return (this.#stored.exchanges ?? []).map((exchange) => ({
      ...exchange,
      question: this.mask(exchange.question),
      answer: exchange.answer && this.withholds(exchange) ? WITHHELD : exchange.answer,
    }));
  }

  /** The console and the requests, in order of time. */
  get log(): readonly LogEntry[] {
    this.#log ??= this.#stored.log.map((entry) => maskLogEntry(entry, this.mask));
    return this.#log;
  }
}

export type { RedactedSteps };

export const redactSteps = (stored: StoredSteps, maskSecrets: Mask = (text) => text): RedactedSteps =>
  new RedactedSteps(stored, maskSecrets);
