import { announce } from '../state/announce.ts';

/**
 * Copies text. The clipboard rejects a tab that has lost the focus, as can happen during long work, so a
 * failure offers a button to try again.
 */
export async function copyText(text: string, successMessage = 'Copied!'): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    announce(successMessage);
  } catch {
    announce('The text is ready, but the clipboard refused it.', 'notice', {
      label: 'Copy',
      run: () => copyText(text, successMessage),
    });
  }
}
