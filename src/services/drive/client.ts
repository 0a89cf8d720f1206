import * as v from 'valibot';
import { sleep } from '../../core/async/sleep.ts';
import { DriveError, errorFrom, hasStatus, isTemporary, unreachableError } from './errors.ts';

export interface TokenSource {
  /** Returns an access token without showing anything to the user. */
  get(): Promise<string>;
  invalidate(token: string): Promise<void>;
}

export interface DriveRequest {
  method?: 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: string;
  query?: Record<string, string>;
  headers?: Record<string, string>;
  body?: Blob;
}

interface ClientOptions {
  tokens: TokenSource;
  fetch: (url: string, init: RequestInit) => Promise<Response>;
  sleep?: (milliseconds: number) => Promise<void>;
  signal?: AbortSignal;
}

export const FILES = '/drive/v3/files';
export const NEW_IDS = `${FILES}/generateIds`;
export const RESUME_INCOMPLETE = 308;

const ORIGIN = 'https://www.googleapis.com';
const ATTEMPTS = 4;
const FIRST_BACKOFF_MS = 400;
const BASE_TIMEOUT_MS = 25_000;
const MIN_BYTES_PER_MS = 16;

export const jsonBody = (value: object): Blob =>
  new Blob([JSON.stringify(value)], { type: 'application/json' });

/** Reads a reply. One that is cut short or is not Drive's, as from a hotel's login page, is worth another try. */
export async function readReply<T>(response: Response, schema: v.GenericSchema<unknown, T>): Promise<T> {
  const reply = v.safeParse(schema, await response.json().catch(() => undefined));
  if (!reply.success) throw new DriveError('Google Drive’s answer was unreadable. Try again.', 'wait');
  return reply.output;
}

/** Sends requests to Drive. Each may be sent more than once, so each must be safe to repeat. */
export class DriveClient {
  readonly #options: Required<ClientOptions>;

  constructor(options: ClientOptions) {
    this.#options = { sleep, signal: new AbortController().signal, ...options };
  }

  /** The same client, whose requests end with the signal's reason once it aborts. */
  until(signal: AbortSignal): DriveClient {
    return new DriveClient({ ...this.#options, signal });
  }

  send(request: DriveRequest): Promise<Response> {
    return this.retrying(() => this.#sendAuthorized(request));
  }

  read<T>(request: DriveRequest, schema: v.GenericSchema<unknown, T>): Promise<T> {
    return this.retrying(async () => readReply(await this.#sendAuthorized(request), schema));
  }

  /** Repeats `step` after temporary failures, for a few seconds. Longer waits are the caller's job. */
  async retrying<T>(step: (isRepeat: boolean) => Promise<T>): Promise<T> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await step(attempt > 0);
      } catch (error) {
        if (!isTemporary(error) || attempt === ATTEMPTS - 1) throw error;
        await this.#options.sleep(FIRST_BACKOFF_MS * 2 ** attempt * (0.5 + Math.random() / 2));
      }
    }
  }

  /** One attempt, with no token added. */
  async sendOnce(url: string, init: Pick<DriveRequest, 'method' | 'headers' | 'body'>): Promise<Response> {
    const { fetch, signal: stop } = this.#options;
    stop.throwIfAborted();
    const timeout = AbortSignal.timeout(
      BASE_TIMEOUT_MS + Math.ceil((init.body?.size ?? 0) / MIN_BYTES_PER_MS),
    );
    const signal = AbortSignal.any([stop, timeout]);
    const response = await fetch(url, { ...init, signal, cache: 'no-store' }).catch(() => {
      throw stop.reason ?? unreachableError();
    });
    if (response.ok || response.status === RESUME_INCOMPLETE) return response;
    throw await errorFrom(response);
  }

  async #sendAuthorized(request: DriveRequest, mayRenew = true): Promise<Response> {
    const { tokens } = this.#options;
    const { path, query, headers, ...init } = request;
    // Without this a file that the user has moved to a shared drive answers 404, so no call may forget it.
    const allDrives = path.includes(FILES) && path !== NEW_IDS && { supportsAllDrives: 'true' };
    const token = await tokens.get();
    try {
      const url = `${ORIGIN}${path}?${new URLSearchParams({ ...query, ...allDrives })}`;
      return await this.sendOnce(url, { ...init, headers: { ...headers, authorization: `Bearer ${token}` } });
    } catch (error) {
      if (!hasStatus(error, 401) || !mayRenew) throw error;
      await tokens.invalidate(token);
      return this.#sendAuthorized(request, false);
    }
  }
}
