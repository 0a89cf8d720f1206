// These checks keep an API key off insecure connections and out of error messages.
import { DEFAULT_GEMINI_URL } from '../../core/settings/settings.ts';
import { AssistantError } from './assistant.ts';

/** The most characters of a server's error text that we quote in a message. */
export const MAX_QUOTED_LENGTH = 300;

/** Rejects a key with anything but printable ASCII in it, because the key is sent in an HTTP header. */
export function validateKey(key: string): void {
  if (/[^!-~]/.test(key)) {
    throw new AssistantError(
      'The API key holds a space or an odd character. Paste it again in Settings.',
      'settings',
    );
  }
}

/**
 * Removes the key from a text, because servers quote it in some errors and people share screenshots of
 * errors.
 */
export const redactKey = (text: string, key: string): string => (key ? text.replaceAll(key, '…') : text);

/** Returns the URL without a trailing slash. With a key, the URL must use HTTPS or point to this computer. */
export function validateBaseUrl(input: string, field: string, key: string): string {
  const url = URL.parse(input);
  const invalidUrl = (problem: string): AssistantError =>
    new AssistantError(`The ${field} ${problem}. Correct it in Settings.`, 'settings');
  if (!url || !/^https?:$/.test(url.protocol)) throw invalidUrl('must begin with https:// or http://');
  if (url.username || url.password || url.search || url.hash)
    throw invalidUrl('cannot hold a password, “?” or “#”');
  if (key && url.protocol === 'http:' && !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname)) {
    throw invalidUrl('must begin with https://, or the key would cross the network unencrypted');
  }
  return url.origin + url.pathname.replace(/\/+$/, '');
}

/** Returns Google's or the gateway's base URL without the API version, which each request adds. */
export const resolveGeminiUrl = (input: string, key: string): string =>
  validateBaseUrl(input || DEFAULT_GEMINI_URL, 'Gemini base URL', key).replace(/\/v1(beta)?$/, '');
