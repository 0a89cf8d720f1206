import type { Rect } from '../../core/geometry/geometry.ts';
import { maskOf } from '../../core/secrets/mask.ts';
import type { Action, Target } from '../../core/steps/steps.ts';
import {
  commandKey,
  controlAt,
  isCheckable,
  isMultiline,
  isRepeatable,
  takesText,
  textIn,
} from './controls.ts';
import { watchHistory } from './history.ts';
import { listenToPage } from './page-events.ts';
import { boxOf, isTag } from './page-tree.ts';
import { isSensitive } from './sensitive-fields.ts';
import { describeTarget } from './target.ts';

/** A pointer that moves further than this while it is down drags or selects. */
const CLICK_SLOP = 8;
const JUST_ACTED_MS = 500;

export interface ActionReport {
  action: Action;
  /** When the gesture began, in milliseconds since the epoch. */
  at: number;
  /** Where the element was then, in CSS pixels of the top window. */
  box?: Rect;
  /** The action takes the place of the one before: more typing in its field, or the end of a double click. */
  replacesLast: boolean;
  /** What a sensitive field now holds, to be masked wherever it comes back. It must never be stored. */
  secret?: string;
}

/** An element as it was before the page could react to the user. */
interface Subject {
  element: Element;
  target: Target;
  box: Rect;
  at: number;
}

const subjectOf = (element: Element, handle = element): Subject => ({
  element,
  at: Date.now(),
  box: boxOf(handle),
  target: describeTarget(element, handle),
});

/** Reports what the user does in this page and its same-origin frames, until the function returned is called. */
export function watchActions(listener: (report: ActionReport) => void): () => void {
  if (window !== top) return () => {};
  const watching = new AbortController();
  let last: { kind: Action['kind']; subject: Subject } | undefined;
  let press: { subject: Subject; x: number; y: number } | undefined;
  /** A step that counts only if the browser does not follow it with a click or an edit. */
  let pending: (() => void) | undefined;
  let clickedLabel: Element | undefined;
  let isKeyReported = false;
  let actedAt = 0;

  function report(action: Action, subject: Subject, more?: Partial<ActionReport>): void {
    if (watching.signal.aborted) return;
    last = { kind: action.kind, subject };
    actedAt = Date.now();
    listener({ action, at: subject.at, box: subject.box, replacesLast: false, ...more });
  }

  function settle(): void {
    const step = pending;
    pending = undefined;
    step?.();
  }
  function defer(step: () => void): void {
    settle();
    pending = step;
    setTimeout(() => pending === step && settle());
  }

  /** The last step's subject, if that step was of one of these kinds and on this element. */
  const continued = (element: Element, ...kinds: Action['kind'][]): Subject | undefined =>
    last?.subject.element === element && kinds.includes(last.kind) ? last.subject : undefined;

  function reportTyping(field: Element): void {
    const earlier = continued(field, 'type', 'click', 'doubleClick');
    const subject = earlier ?? subjectOf(field);
    const [text, isSecret] = [textIn(field), isSensitive(field)];
    report({ kind: 'type', target: subject.target, text: isSecret ? null : text }, subject, {
      replacesLast: earlier !== undefined,
      ...(isSecret && { secret: text }),
    });
  }

  function reportChoice(select: HTMLSelectElement): void {
    const earlier = continued(select, 'select');
    const subject = earlier ?? subjectOf(select);
    const options = isSensitive(select)
      ? [maskOf('own')]
      : [...select.selectedOptions].map(({ label }) => label);
    report({ kind: 'select', target: subject.target, options }, subject, { replacesLast: !!earlier });
  }

  function reportClick(subject: Subject): void {
    const { element, target } = subject;
    // These have steps of their own, made when their value changes.
    if (element.matches('select, input:is([type=file], [type=range], [type=color]), html')) return;
    if (isCheckable(element) || (isTag(element, 'label') && element.control)) return;
    if (takesText(element) && continued(element, 'type', 'click')) return;
    report({ kind: 'click', target }, subject);
  }

  function onClick(event: MouseEvent, clicked: Element): void {
    const control = controlAt(event, clicked);
    const pressed = pending && press?.subject;
    // After a tap, the click comes so late that the press has been reported already.
    const isReported = event.detail > 0 ? press !== undefined : isKeyReported;
    const wasDragged = event.detail > 0 && !press;
    if (pressed) pending = undefined;
    press = undefined;
    if (isTag(control, 'label') && control.control) {
      clickedLabel = control;
    } else if (isCheckable(control)) {
      const label = [...(control.labels ?? [])].find((own) => own === clickedLabel);
      const subject = pressed?.element === control ? pressed : subjectOf(control, label);
      report({ kind: 'check', target: subject.target, isChecked: control.checked }, subject);
    } else if (pressed && event.detail === 2 && continued(control, 'click') && !isRepeatable(control)) {
      report({ kind: 'doubleClick', target: pressed.target }, pressed, { replacesLast: true });
    } else if (pressed) reportClick(pressed);
    else if (!isReported && (!wasDragged || control.matches('a, button'))) reportClick(subjectOf(control));
  }

  function onKeyDown(event: KeyboardEvent, focused: Element): void {
    settle();
    isKeyReported = false;
    const key = commandKey(event, focused);
    if (!key || (event.repeat && !key.startsWith('Arrow'))) return;
    const subject = subjectOf(focused);
    const hasTarget = !focused.matches('body:read-only, html');
    const step = () =>
      hasTarget
        ? report({ kind: 'press', key, target: subject.target }, subject)
        : report({ kind: 'press', key }, subject, { box: undefined });
    // Enter may only start a new line. In a form it makes the browser click the submit button, which is no second step.
    if (isMultiline(focused) && event.key === 'Enter') defer(step);
    else step();
    isKeyReported = event.key === 'Enter';
  }

  function onInput(_: Event, field: Element): void {
    if (takesText(field)) reportTyping(field);
    else if (isTag(field, 'select')) reportChoice(field);
    else if (isTag(field, 'input') && field.files) {
      const subject = subjectOf(field);
      const fileNames = [...field.files].map(({ name }) => name);
      report({ kind: 'upload', target: subject.target, fileNames }, subject);
    }
  }

  listenToPage(
    {
      pointerdown(event, pressed) {
        settle();
        [clickedLabel, isKeyReported] = [undefined, false];
        press = { subject: subjectOf(controlAt(event, pressed)), x: event.screenX, y: event.screenY };
        if (event.button === 2) report({ kind: 'rightClick', target: press.subject.target }, press.subject);
      },
      pointerup({ button, screenX, screenY }) {
        if (!press || button !== 0 || Math.hypot(screenX - press.x, screenY - press.y) > CLICK_SLOP) {
          press = undefined;
          return;
        }
        // No click follows if the page has removed the element at the press, as menus do.
        const { subject } = press;
        defer(() => reportClick(subject));
      },
      click: onClick,
      keydown: onKeyDown,
      keyup() {
        isKeyReported = false;
      },
      beforeinput(event, field) {
        if (!isMultiline(field)) return;
        pending = undefined;
        // Rich text editors cancel the edit and make it themselves, so no input event comes.
        defer(() => event.defaultPrevented && reportTyping(field));
      },
      input: onInput,
    },
    watching.signal,
  );

  watchHistory(
    (action, isSamePath) => {
      settle();
      // A search box that writes each letter to the address is still one step.
      if (isSamePath && last?.kind === 'type') return;
      last = undefined;
      listener({ action, at: Date.now(), replacesLast: false });
    },
    () => Date.now() - actedAt < JUST_ACTED_MS,
    watching.signal,
  );

  return () => {
    settle();
    watching.abort();
  };
}
