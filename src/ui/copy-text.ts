import { announce } from './announce.ts';

/** The clipboard refuses a tab that has lost the focus, as during long work, so a refusal offers another try. */
export async function copyText(text: string, done = 'Copied!'): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    announce(done);
  } catch {
    announce('The text is ready, but the clipboard refused it.', 'notice', {
      label: 'Copy',
      run: () => copyText(text, done),
    });
  }
}
