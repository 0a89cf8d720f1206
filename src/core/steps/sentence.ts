import { readable } from '../capture/page-address.ts';
import type { Action, Target } from './steps.ts';

const MAX_QUOTE_LENGTH = 120;

function shorten(text: string): string {
  const letters = [...text.replace(/\s+/g, ' ').trim()];
  return letters.length > MAX_QUOTE_LENGTH
    ? `${letters.slice(0, MAX_QUOTE_LENGTH).join('')}…`
    : letters.join('');
}

const ROLE_WORDS = new Map([
  ['', 'page'],
  ['generic', 'page'],
  ['textbox', 'text field'],
  ['searchbox', 'search field'],
  ['spinbutton', 'number field'],
  ['combobox', 'list'],
  ['listbox', 'list'],
  ['listitem', 'list item'],
  ['menuitem', 'menu item'],
  ['radio', 'radio button'],
  ['img', 'image'],
]);

const nameOf = ({ name, role }: Target): string => shorten(name) || `the ${ROLE_WORDS.get(role) ?? role}`;

/** A field that only its placeholder names would otherwise read "Type Oslo in Enter a city". */
const fieldOf = (target: Target): string =>
  /^(type|enter|write|add) \S/i.test(target.name) ? `the field “${nameOf(target)}”` : nameOf(target);

const listOf = (items: readonly string[]): string => shorten(items.join(', '));

/** The scheme and the query make a sentence hard to read. The action still has them. */
function placeOf(url: string): string {
  const address = URL.parse(url);
  if (!address?.host) return shorten(url);
  const route = /^#!?\//.test(address.hash) ? address.hash.replace(/\?.*/, '') : '';
  return shorten(readable(`${address.host}${address.pathname}${route}`).replace(/\/$/, ''));
}

const CLICKS = { click: 'Click', doubleClick: 'Double-click', rightClick: 'Right-click' };

/** What the user did, as an instruction. Mask the action first, because shortening may cut a word in two. */
export function sentenceOf(action: Action): string {
  switch (action.kind) {
    case 'navigate':
      return `${action.isCaused ? 'Arrive at' : 'Go to'} ${placeOf(action.url)}`;
    case 'reload':
      return 'Reload the page';
    case 'back':
    case 'forward':
      return `Go ${action.kind} to ${placeOf(action.url)}`;
    case 'click':
    case 'doubleClick':
    case 'rightClick':
      return `${CLICKS[action.kind]} ${nameOf(action.target)}`;
    case 'type':
      if (action.text === '') return `Clear ${nameOf(action.target)}`;
      return `Type ${action.text === null ? '••••••' : shorten(action.text) || 'a space'} in ${fieldOf(action.target)}`;
    case 'select':
      return `Choose ${listOf(action.options) || 'nothing'} in ${nameOf(action.target)}`;
    case 'check':
      if (action.target.role === 'radio') return `Choose ${nameOf(action.target)}`;
      return `${action.isChecked ? 'Check' : 'Uncheck'} ${nameOf(action.target)}`;
    case 'upload':
      return `Attach ${listOf(action.fileNames) || 'no file'} to ${nameOf(action.target)}`;
    case 'press':
      return `Press ${action.key}${action.target ? ` in ${fieldOf(action.target)}` : ''}`;
  }
}
