import type { FieldKind, Fragment } from '../text/page-text.ts';
import { phrasesOf, textOf } from './phrases.ts';
import type { Secret } from './rule.ts';
import { VALUE_RULES } from './values.ts';

/** The secrets in what belongs to a label. A cell may hold more than the value, such as a name over an email address. */
export function secretsInValue(field: FieldKind, fragments: readonly Fragment[]): Secret[] {
  if (field === 'other' || fragments.length === 0) return [];
  const { kind, canBe, looksLike } = VALUE_RULES[field];
  if (canBe(textOf(fragments))) return [{ kind, fragments }];
  // A remark may follow the value on its line, as in "Jane Doe (admin)".
  return phrasesOf(fragments).flatMap((line) => {
    const remark = line.fragments.findIndex(({ text }) => /^[(（<·•|–—]|@/.test(text));
    const value = remark > 0 && !looksLike(line.text) ? line.fragments.slice(0, remark) : line.fragments;
    return looksLike(textOf(value)) ? { kind, fragments: value } : [];
  });
}

/** Finds the values that the page's own markup has labelled. */
export function findFieldSecrets(fragments: readonly Fragment[]): Secret[] {
  const secrets: Secret[] = [];
  // Each screen of a full page numbers its fields afresh, so a number that returns far away is another field.
  const open = new Map<number, Fragment[]>();
  const values: Fragment[][] = [];
  for (const fragment of fragments) {
    const { field, y, height } = fragment;
    if (!field) continue;
    const value = open.get(field.id);
    const last = value?.at(-1);
    if (last?.field?.kind === field.kind && Math.abs(y - last.y) < 3 * height) value?.push(fragment);
    else {
      const started = [fragment];
      open.set(field.id, started);
      values.push(started);
    }
  }
  for (const value of values) secrets.push(...secretsInValue(value[0]?.field?.kind ?? 'other', value));
  return secrets;
}
