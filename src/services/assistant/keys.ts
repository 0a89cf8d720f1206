// Where a key may go, and where it must not show.
import { DEFAULT_GEMINI_URL } from '../../core/settings.ts';
import { AssistantError } from './assistant.ts';

/** Of a server's own words in a message. */
export const MAX_QUOTED_LENGTH = 300;

/** A key goes into a header, which can hold nothing else. */
export function checkKey(key: string): void {
  if (/[^!-~]/.test(key)) {
    throw new AssistantError(
      'The API key holds a space or an odd character. Paste it again in Settings.',
      'settings',
    );
  }
}

/** Servers quote the key in some errors, and people take screenshots of errors. */
export const withoutKey = (text: string, key: string): string => (key ? text.replaceAll(key, '…') : text);

/** The address without a final slash. A key travels only by HTTPS, or within this computer. */
export function checkedAddress(typed: string, field: string, key: string): string {
  const url = URL.parse(typed);
  const refuse = (problem: string): AssistantError =>
    new AssistantError(`The ${field} ${problem}. Correct it in Settings.`, 'settings');
  if (!url || !/^https?:$/.test(url.protocol)) throw refuse('must begin with https:// or http://');
  if (url.username || url.password || url.search || url.hash)
    throw refuse('cannot hold a password, “?” or “#”');
  if (key && url.protocol === 'http:' && !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname)) {
    throw refuse('must begin with https://, or the key would cross the network unencrypted');
  }
  return url.origin + url.pathname.replace(/\/+$/, '');
}

/** Google's address or the gateway's, without the version, which each request adds. */
export const geminiAddress = (typed: string, key: string): string =>
  checkedAddress(typed || DEFAULT_GEMINI_URL, 'Gemini base URL', key).replace(/\/v1(beta)?$/, '');
