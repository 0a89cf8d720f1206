import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { messageOf } from '../../../core/error-message.ts';
import { runLiveSession } from './session.ts';

let sockets: Socket[] = [];

class Socket extends EventTarget {
  static OPEN = 1;
  readyState = 1;
  handle?: string;

  constructor() {
    super();
    sockets.push(this);
  }
  send(text: string): void {
    this.handle = JSON.parse(text).setup.sessionResumption.handle;
  }
  close(): void {
    this.readyState = 3;
  }
}

/** Plays events on the newest socket, and lets a second and a half pass. */
async function play(...events: object[]): Promise<void> {
  await vi.advanceTimersByTimeAsync(0);
  sockets.at(-1)?.dispatchEvent(new Event('open'));
  for (const event of events) {
    const fields = { data: JSON.stringify(event), ...event };
    sockets.at(-1)?.dispatchEvent(Object.assign(new Event('code' in event ? 'close' : 'message'), fields));
  }
  await vi.advanceTimersByTimeAsync(1500);
}

function begin(signal = new AbortController().signal): { outcome: Promise<string>; onForgotten(): void } {
  const listener = { briefing: async () => '', onConnected() {}, onContent() {}, onForgotten: vi.fn() };
  const account = { url: 'wss://unused', apiKey: 'the-key', model: 'live' };
  return { ...listener, outcome: runLiveSession(account, signal, listener).catch(messageOf) };
}

const READY = { setupComplete: {} };
const DROP = { code: 1006, reason: '' };
const saved = (newHandle: string, resumable = true): object => ({
  sessionResumptionUpdate: { newHandle, resumable },
});

beforeEach(() => {
  sockets = [];
  vi.useFakeTimers();
  vi.stubGlobal('WebSocket', Socket);
});
afterEach(() => vi.clearAllTimers());

test('a server that never answers is tried twice', async () => {
  const { outcome } = begin();
  await vi.runAllTimersAsync();
  expect(await outcome).toContain('could not be reached (no answer in 10 s)');
  expect(sockets.map(({ readyState }) => readyState)).toEqual([3, 3]);
});

test('a talk that cannot be resumed is given up in the end', async () => {
  const { outcome } = begin();
  await play(READY, DROP);
  await vi.runAllTimersAsync();
  expect(await outcome).toContain('was cut off');
  expect(sockets).toHaveLength(7);
});

test('the last usable handle is offered, and dropped once it is refused', async () => {
  const { onForgotten } = begin();
  await play(READY, saved('old'), saved('good'), saved('unusable', false), DROP);
  await play({ code: 1008, reason: 'session not found' });
  await play(READY);
  expect(sockets.map(({ handle }) => handle)).toEqual([undefined, 'good', undefined]);
  expect(onForgotten).toHaveBeenCalledOnce();
});

test('ending it during a wait opens no more connections', async () => {
  const ending = new AbortController();
  begin(ending.signal);
  await vi.advanceTimersByTimeAsync(10_100);
  ending.abort();
  await vi.runAllTimersAsync();
  expect(sockets).toHaveLength(1);
});
