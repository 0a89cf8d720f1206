// The command's native messaging host. Chrome starts it for each request, so no port is opened.

import * as v from 'valibot';
import { HostReplySchema, type HostRequest, PROTOCOL_VERSION } from '../../core/agent/protocol.ts';
import type { SentCapture } from '../../core/agent/sent-capture.ts';
import { withTimeout } from '../../core/async/sleep.ts';
import { messageOf } from '../../core/error-message.ts';
import type { Redacted } from '../../core/redaction/brand.ts';
import { loadSettings } from '../settings/storage.ts';
import { sendNativeMessage } from './native-message.ts';

const PERMISSION: chrome.permissions.Permissions = { permissions: ['nativeMessaging'] };
const MAX_WAIT_MS = 20_000;

/** Why the host cannot be used. */
const PROBLEMS = {
  policy: 'Your organisation has switched AI off, so nothing is sent to an agent or read from the terminal.',
  permission: 'The browser has not yet been allowed to talk to the companion command.',
  missing: 'The companion command is not connected to this browser.',
  forbidden: 'The companion command is connected to another copy of this extension.',
  broken: 'The companion command did not answer. It may have been moved or removed.',
  older: 'The companion command is older than this extension, so update it first.',
  newer: 'The companion command is newer than this extension. Update the extension.',
} as const;

export type HostState = 'connected' | keyof typeof PROBLEMS;

export const needsConnecting = (state: HostState): boolean =>
  ['missing', 'forbidden', 'broken', 'older'].includes(state);

export const describeHost = (state: HostState): string =>
  state === 'connected' ? 'Connected to the companion command.' : PROBLEMS[state];

/** A store's build has an id of its own, which the command cannot know. */
export function connectCommand(): string {
  const { key, update_url: updateUrl } = chrome.runtime.getManifest();
  return `screenshot-capture-pro connect${key && !updateUrl ? '' : ` --extension-id=${chrome.runtime.id}`}`;
}

class HostError extends Error {
  readonly state: HostState;

  constructor(state: HostState) {
    super(describeHost(state) + (needsConnecting(state) ? ` Run “${connectCommand()}” in a terminal.` : ''));
    this.state = state;
  }
}

/** `disconnect` deletes every copy as it unregisters the host, so with no host there is nothing left to take back. */
export const isHostMissing = (error: unknown): boolean =>
  error instanceof HostError && error.state === 'missing';

/** Call it straight from a click or a key. Chrome asks the user only the first time. */
export const requestHostPermission = (): Promise<boolean> => chrome.permissions.request(PERMISSION);

type Unversioned<Request> = Request extends unknown ? Omit<Request, 'protocol'> : never;

/** Chrome tells its reasons apart only in words. */
function rethrowChromeError(error: unknown): never {
  const message = messageOf(error);
  if (message.includes('not found')) throw new HostError('missing');
  throw new HostError(message.includes('forbidden') ? 'forbidden' : 'broken');
}

/** Resolves to the reply's `result`, or rejects with the cause and the next step. */
async function sendToHost(request: Unversioned<HostRequest>): Promise<unknown> {
  // Taking a copy back has to work under any policy, and with any version of the host.
  const isWithdrawal = request.type === 'withdraw';
  if (!isWithdrawal && (await loadSettings()).aiDisabled) throw new HostError('policy');
  if (!(await chrome.permissions.contains(PERMISSION))) throw new HostError('permission');
  const asking = sendNativeMessage({ ...request, protocol: PROTOCOL_VERSION });
  const reply = await withTimeout(MAX_WAIT_MS, asking, 'No answer.').catch(rethrowChromeError);
  if (!v.is(HostReplySchema, reply)) throw new HostError('older');
  if (reply.protocol !== PROTOCOL_VERSION && !(isWithdrawal && reply.ok))
    throw new HostError(reply.protocol < PROTOCOL_VERSION ? 'older' : 'newer');
  if (!reply.ok) throw new Error(reply.error);
  return reply.result;
}

export const hostState = (): Promise<HostState> =>
  callHost({ type: 'hello' }).then(
    () => 'connected',
    (error: unknown) => (error instanceof HostError ? error.state : 'broken'),
  );

/** Has the host store an item's copy, in place of any earlier one. */
export const putCopy = (capture: Redacted<SentCapture>): Promise<unknown> =>
  sendToHost({ type: 'put', capture });

export const callHost: (request: Exclude<Unversioned<HostRequest>, { type: 'put' }>) => Promise<unknown> =
  sendToHost;
