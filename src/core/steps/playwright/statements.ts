import type { Action, Locator, Target } from '../steps.ts';
import { MASK, quote, type Variables } from './literals.ts';

const FINDERS = { label: 'getByLabel', placeholder: 'getByPlaceholder', text: 'getByText' } as const;

function finder(locator: Locator): string {
  switch (locator.by) {
    case 'role':
      return `getByRole(${quote(locator.role)}${locator.name && `, { name: ${quote(locator.name)}, exact: true }`})`;
    case 'testId':
      return `getByTestId(${quote(locator.text)})`;
    case 'css':
      return `locator(${quote(locator.text)})`;
    default:
      return `${FINDERS[locator.by]}(${quote(locator.text)}, { exact: true })`;
  }
}

function locate({ locators, frames, role }: Target, variables: Variables): string {
  const usable = locators.find((locator) => !MASK.test(locator.by === 'role' ? locator.name : locator.text));
  return [
    'page',
    ...frames.map((frame) => `frameLocator(${variables.textOr(frame, 'frame selector')})`),
    usable ? finder(usable) : `locator(${variables.read(`${role} selector`)})`,
  ].join('.');
}

/** Matches the path and any hash route. The query and parts that look like ids may differ in a replay. */
function addressPattern(address: string): string {
  const [, path = '', route] = /^(?:[^/]*\/\/[^/?#]*)?([^?#]*)[^#]*(#!?\/[^?]*)?/.exec(address) ?? [];
  const loosely = (text: string): string =>
    text
      .split('/')
      .map((part) =>
        MASK.test(part) || /[^\w.#!~-]|\d|^[\w-]{20,}$/.test(part) ? '[^/]+' : part.replaceAll('.', '\\.'),
      )
      .join('/');
  return `^[^/]*//[^/]*${loosely(path)}${route ? `(\\?[^#]*)?${loosely(route)}(\\?|$)` : '([?#]|$)'}`;
}

/** The Playwright call that repeats an action. */
export function statementFor(action: Action, variables: Variables): string {
  switch (action.kind) {
    case 'navigate':
      return action.isCaused
        ? `page.waitForURL(new RegExp(${quote(addressPattern(action.url))}))`
        : `page.goto(${variables.textOr(action.url, 'address')})`;
    case 'reload':
      return 'page.reload()';
    case 'back':
      return 'page.goBack()';
    case 'forward':
      return 'page.goForward()';
    case 'press':
      return `${action.target ? locate(action.target, variables) : 'page.keyboard'}.press(${quote(action.key)})`;
  }
  const element = locate(action.target, variables);
  const label = action.target.name.split(MASK).join(' ');
  switch (action.kind) {
    case 'click':
      return `${element}.click()`;
    case 'doubleClick':
      return `${element}.dblclick()`;
    case 'rightClick':
      return `${element}.click({ button: 'right' })`;
    case 'type':
      return `${element}.fill(${variables.textOr(action.text, label)})`;
    case 'check':
      return `${element}.${action.isChecked ? 'check' : 'uncheck'}()`;
    case 'select': {
      const options = action.options.map((option) => `{ label: ${variables.textOr(option, label)} }`);
      return `${element}.selectOption([${options.join(', ')}])`;
    }
    case 'upload': {
      // A file's content is never recorded, so an empty one of the same name stands in.
      const files = action.fileNames.map(
        (name) => `{ name: ${quote(name)}, mimeType: '', buffer: Buffer.from('') }`,
      );
      return `${element}.setInputFiles([${files.join(', ')}])`;
    }
  }
}
