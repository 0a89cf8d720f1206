// The one way out for a set of steps. Its exits take a `RedactedSteps`, never the stored list or log.

import { type Exchange, WITHHELD } from '../assistant/exchange.ts';
import type { Capture } from '../capture/capture.ts';
import { pageTitle } from '../capture/page-address.ts';
import { sentenceOf } from '../steps/sentence.ts';
import type { Action, Locator, LogEntry, Step, StepList, Target } from '../steps/steps.ts';
import { exposureOfSteps, hidesMore } from './exposure.ts';
import { type HiddenText, maskAddress, maskFor } from './step-mask.ts';

type Mask = (text: string) => string;

/** A set with all that is stored beside it, hidden parts included. */
export interface StoredSteps {
  readonly capture: Capture;
  readonly list: StepList;
  /** In order of time. */
  readonly log: readonly LogEntry[];
  readonly hidden: HiddenText;
}

export interface RedactedStep {
  readonly id: string;
  readonly at: number;
  readonly sentence: string;
  /** A locator that repeats a hidden word is left out, so a target may have none. Other text has `[hidden]` in it. */
  readonly action: Action;
  /** `withStepPicture` lends the pixels. Several steps may share a picture. */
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

/** What may leave of a set. The private field keeps a stored list from being passed off as one. */
class RedactedSteps {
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
  readonly omissions: readonly string[];
  /** Masks whatever repeats a hidden word, in any other text that goes out with the set. */
  readonly mask: Mask;
  readonly #storedLog: readonly LogEntry[];
  #log?: readonly LogEntry[];

  constructor({ capture, list, log, hidden }: StoredSteps, maskSecrets: Mask) {
    const maskHidden = maskFor(hidden);
    this.mask = (text) => maskHidden(maskSecrets(text));
    const masked = maskStepList(list, this.mask);
    this.id = capture.id;
    this.createdAt = capture.createdAt;
    this.revision = capture.revision;
    this.title = masked.title.trim() || this.mask(pageTitle(capture.origin.title)) || 'Steps';
    this.expected = masked.expected;
    this.actual = masked.actual;
    this.isGuide = masked.isGuide === true;
    this.environment = masked.environment;
    this.omissions = masked.omissions;
    this.steps = masked.steps.map(({ id, at, action, wording, pictureId }) => ({
      id,
      at,
      action,
      pictureId,
      sentence: wording || sentenceOf(action),
    }));
    this.#storedLog = log;
  }

  /** The conversation about the set, without the answers that were given before its last change. */
  redactExchanges(exchanges: readonly Exchange[]): Exchange[] {
    return exchanges.map((exchange) => ({
      ...exchange,
      question: this.mask(exchange.question),
      answer:
        exchange.answer && hidesMore(exposureOfSteps(this), exchange.exposure) ? WITHHELD : exchange.answer,
    }));
  }

  /** The console and the requests, in order of time. */
  get log(): readonly LogEntry[] {
    this.#log ??= this.#storedLog.map((entry) => maskLogEntry(entry, this.mask));
    return this.#log;
  }
}

export type { RedactedSteps };

/** An exit to a model passes `maskSecrets`, which also covers what the user wrote after the recording. */
export const redactSteps = (stored: StoredSteps, maskSecrets: Mask = (text) => text): RedactedSteps =>
  new RedactedSteps(stored, maskSecrets);
