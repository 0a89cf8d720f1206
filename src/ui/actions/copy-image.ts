import { messageOf } from '../../core/error-message.ts';
import type { Redacted } from '../../core/redaction/brand.ts';
import { announce } from '../state/announce.ts';

/** Handing over a promise keeps the click's permission while a large picture encodes. */
export async function copyImage(png: Promise<Redacted<Blob>>): Promise<void> {
  announce('Copying…', 'busy');
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
    announce('Copied!');
  } catch (error) {
    announce(
      `The clipboard refused the picture (${messageOf(error)}). Try again, or use Download.`,
      'failure',
    );
  }
}
