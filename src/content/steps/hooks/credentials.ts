import type { Report } from '../log-channel.ts';
import { attempt } from './intercept.ts';

export const MASK = '[hidden]';

const CREDENTIAL_HEADER =
  /^((proxy-)?authorization|(set-)?cookie|x-(api-key|(auth|access|csrf|xsrf)-token))$/i;
/** A header as text, in JSON or on a line of its own, which is how an error page echoes a request. */
const QUOTED_HEADER =
  /\b((?:authorization|cookie)\\?["']\s*(?::|=>)\s*\[?\\?["'])(?:\\"(?![,}\]])|[^"\n])*/gi;
const HEADER_LINE =
  /\b(authorization: *(?=(?:basic|bearer|digest|token|negotiate) )|cookie: *(?=[^\s=]+=))[^\n]+/gi;
/** Shorter values, such as `dark` or `true`, are too likely to stand in a log for another reason. */
const MIN_LENGTH = 8;
const MAX_REMEMBERED = 50;

export const isCredentialHeader = (name: string): boolean => CREDENTIAL_HEADER.test(name);

const readJar = (): string => attempt(() => document.cookie) ?? '';

/** Keeps cookies and authorisation headers out of the log, also where the page prints them or a server echoes them. */
export class Credentials {
  readonly #values = new Set<string>();
  #hasNewValue = false;
  /** The cookies as they were when reports were first held back. */
  #heldJar: string | undefined;

  noteHeader(name: unknown, value: unknown): void {
    if (typeof name !== 'string' || typeof value !== 'string' || !isCredentialHeader(name)) return;
    const secret = value.slice(value.indexOf(' ') + 1);
    this.#hasNewValue ||= !this.#values.has(secret);
    this.#values.add(secret);
    if (this.#values.size > MAX_REMEMBERED) this.#values.delete(this.#values.values().next().value ?? '');
  }

  /** Reports may wait only while the credentials stay the same, or one that they repeat could be forgotten by then. */
  canWait(): boolean {
    const jar = readJar();
    this.#heldJar ??= jar;
    return jar === this.#heldJar && !this.#hasNewValue;
  }

  mask(reports: Report[]): Report[] {
    if (reports.length === 0) return reports;
    const jars = [readJar(), this.#heldJar ?? ''];
    this.#heldJar = undefined;
    this.#hasNewValue = false;
    const values = [
      ...this.#values,
      ...jars.flatMap((jar) => jar.split('; ')).map((cookie) => cookie.slice(cookie.indexOf('=') + 1)),
    ].flatMap((value) => [
      value,
      attempt(() => decodeURIComponent(value)),
      attempt(() => encodeURIComponent(value)),
    ]);
    const secrets = [...new Set([...jars, ...values])]
      .filter((value): value is string => value !== undefined && value.length >= MIN_LENGTH)
      .sort((a, b) => b.length - a.length);
    const maskValues = (text: string) =>
      secrets.reduce((rest, secret) => rest.replaceAll(secret, MASK), text);
    const maskText = (text: string) =>
      maskValues(text.replace(QUOTED_HEADER, `$1${MASK}`).replace(HEADER_LINE, `$1${MASK}`));
    return reports.map((report) =>
      'text' in report
        ? { ...report, text: maskText(report.text) }
        : {
            ...report,
            url: report.url.replace(/^(\w+:\/\/)[^/?#]*@/, '$1').replace(/[?#].*/, maskValues),
            ...(report.response && { response: maskText(report.response) }),
          },
    );
  }
}
