import type { Redacted } from '../../core/redaction/brand.ts';
import { type Announcement, announce } from '../state/announce.ts';

/**
 * Copies text. The clipboard rejects a tab that has lost the focus, as can happen during long work, so a
 * failure offers a button to try again.
 */
export async function copyText(
  text: Redacted<string>,
  successMessage = 'Copied!',
  tone: Announcement['tone'] = 'done',
): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    announce(successMessage, tone);
  } catch {
    announce('The text is ready, but the clipboard refused it.', 'notice', {
      label: 'Copy',
      run: () => copyText(text, successMessage, tone),
    });
  }
}

/** Handing over promises keeps the click's permission while the text is being made. */
export const copyRichText = (
  html: Promise<Redacted<string>>,
  plain: Promise<Redacted<string>>,
): Promise<void> =>
  navigator.clipboard.write([new ClipboardItem({ 'text/html': html, 'text/plain': plain })]);
