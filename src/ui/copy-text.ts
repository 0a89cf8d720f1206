import { messageOf } from '../core/error-message.ts';
import { announce } from './announce.ts';

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    announce('Copied!');
  } catch (error) {
    announce(`The clipboard refused the text (${messageOf(error)}). Try again.`, 'failure');
  }
}
