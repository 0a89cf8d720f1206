import { expect } from '../test.ts';
import { button, openSettings } from './basics.ts';

export const questionField = (editor) => editor.getByRole('textbox', { name: 'Question', exact: true });

export const lastEntry = (editor) => editor.getByRole('log').getByRole('article').last();

export const answered = (editor) => expect(lastEntry(editor)).toHaveAttribute('aria-busy', 'false');

export async function ask(editor, question) {
  await questionField(editor).fill(question);
  await button(editor, 'Send').click();
  await expect(lastEntry(editor)).toContainText(question);
}

export async function sendIn(editor, mode, question) {
  await editor.bringToFront();
  const before = await editor.getByRole('article').count();
  await editor.getByRole('radio', { name: mode, exact: true }).check();
  await questionField(editor).fill(question);
  await button(editor, 'Send').click();
  await expect(editor.getByRole('article')).toHaveCount(before + 1);
}

export async function askIn(editor, mode, question) {
  await sendIn(editor, mode, question);
  await answered(editor);
}

export async function enterKey(app, gemini) {
  const settings = await openSettings(app);
  await settings.getByLabel('Gemini API key').fill(gemini.key);
  return settings;
}
