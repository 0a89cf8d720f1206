// Both providers, with the real SDK, against their stand-ins on loopback.
import 'fake-indexeddb/auto';
import { set } from 'idb-keyval';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createGeminiStandIn } from '../../../tests/fakes/google/gemini.ts';
import { geminiFaults } from '../../../tests/fakes/google/gemini-faults.ts';
import { serveOnLoopback } from '../../../tests/fakes/loopback.ts';
import { createOllamaStandIn, delta, failure } from '../../../tests/fakes/ollama.ts';
import { createLockManager } from '../../../tests/fakes/web-locks.ts';
import { readSettings } from '../../core/settings/settings.ts';
import { connectAssistant, transcribe } from './connect.ts';

vi.mock('../../core/async/sleep.ts', async (original) => {
  const { sleep } = await original();
  return { sleep: (_milliseconds, signal) => sleep(0, signal) };
});

// What a page has, and Node 20 lacks.
const tab = new EventTarget();
Uint8Array.prototype.toBase64 ??= function () {
  return Buffer.from(this).toString('base64');
};
vi.stubGlobal('addEventListener', tab.addEventListener.bind(tab));
vi.stubGlobal('createImageBitmap', async () => ({ width: 8, height: 8, close() {} }));
vi.stubGlobal(
  'localStorage',
  Object.create({
    setItem: (key, value) => Reflect.set(localStorage, key, value),
    removeItem: (key) => delete localStorage[key],
  }),
);
vi.stubGlobal('navigator', { locks: createLockManager() });

const picture = new Blob([Buffer.from('\x89PNG..', 'latin1')], { type: 'image/png' });
const speech = new Blob(['RIFF....'], { type: 'audio/wav' });
const schema = { type: 'array', items: { type: 'number' } };
const OTHER = { assistantProvider: 'other' };
const BOTH = { assistantProvider: 'gemini-then-other' };
const [SMALL, LARGE] = [100, 20e6];
const unstopped = new AbortController().signal;

const clipOf = (size) => ({
  key: crypto.randomUUID(),
  seconds: 124,
  hasSound: true,
  video: vi.fn(
    async () =>
      new Blob([Buffer.from('1a45dfa3', 'hex'), Buffer.alloc(size - 4, 7)], {
        type: 'video/webm;codecs=vp9,opus',
      }),
  ),
  frames: async (count) =>
    Array.from({ length: count }, (_, index) => ({ seconds: index * 31, image: picture })),
});

let gemini = null;
let ollama = null;
beforeEach(async () => {
  gemini = await serveOnLoopback(createGeminiStandIn());
  ollama = await serveOnLoopback(createOllamaStandIn());
});
afterEach(async () => {
  tab.dispatchEvent(new Event('pagehide'));
  await expect.poll(() => navigator.locks.query()).toEqual({ held: [] });
  gemini.close();
  ollama.close();
});

const settingsWith = (changes) =>
  readSettings({
    geminiKey: gemini.key,
    geminiBaseUrl: gemini.url,
    otherUrl: ollama.url,
    otherModel: 'qwen3-vl:8b',
    ...changes,
  });

/** `stopAt` clicks Stop when a status matches it. */
async function ask({ media = [picture], schema, stopAt, ...changes } = {}) {
  const seen = { text: '', statuses: [], notes: [], error: undefined };
  const stop = new AbortController();
  const observer = {
    onNote: (note) => seen.notes.push(note),
    onStatus(status) {
      if (status) seen.statuses.push(status);
      if (stopAt?.test(status)) stop.abort(new Error('Stopped'));
    },
  };
  const prompt = { instructions: 'Help.', turns: [{ role: 'user', parts: [...media, 'What?'] }], schema };
  try {
    for await (const piece of (await connectAssistant(settingsWith(changes)))(prompt, stop.signal, observer))
      seen.text += piece;
  } catch (error) {
    seen.error = error.message;
  }
  return seen;
}

describe.each(['text/event-stream', 'application/json'])('a Gemini failure labelled %s', (type) => {
  test.each([
    ['badKey', 1, 'does not accept this API key'],
    ['noKey', 1, 'without the API key'],
    ['noQuota', 1, 'no quota for this model'],
    ['retiredModel', 1, 'is retired or does not exist'],
    ['fileNotReady', 3, 'still processing the clip'],
    ['fileGone', 3, 'no longer has the uploaded clip'],
    ['refusedKey', 1, 'does not accept this API key'],
    ['serviceBlocked', 1, 'not allowed to use Gemini'],
    ['referrerBlocked', 1, 'not allowed to use Gemini'],
    ['serviceDisabled', 1, 'API is turned off'],
    ['noCredit', 1, 'prepaid credit is used up'],
    ['minuteQuota', 3, 'quota for the minute. Try again in 38 s'],
    ['dailyQuota', 2, 'Today’s quota is used up for both'],
    ['region', 1, 'in your region'],
    ['tooManyTokens', 1, 'Trim the clip'],
    ['overloaded', 3, 'overloaded or down (error 503)'],
    ['errorEvent', 1, 'overloaded or down (error 503)'],
    ['blockedPrompt', 1, 'blocked this question or picture (image safety)'],
    ['noEvents', 3, 'ended before the answer did'],
    ['endsBetweenEvents', 1, 'ended before the answer did'],
    ['endsInsideEvent', 1, 'ended before the answer did'],
    ['emptyAnswer', 1, 'empty answer'],
    ['onlyThoughts', 1, 'length limit'],
    ['unsafeAnswer', 1, 'stopped its answer (safety)'],
    ['recitation', 1, 'repeating published text'],
  ])('%s is tried %i times, and then explained', async (fault, tries, message) => {
    gemini.labelStreamErrors(type);
    for (let count = 0; count < 4; count++) gemini.failNext(fault);
    expect((await ask()).error).toContain(message);
    expect(gemini.requests).toHaveLength(tries);
  });
});

const useUpTheDay = () => gemini.usedUp.add('gemini-flash-latest').add('gemini-flash-lite-latest');

describe('Gemini', () => {
  test('goes on with Flash-Lite when the default model’s day is used up, but keeps to a chosen model', async () => {
    gemini.usedUp.add('gemini-flash-latest').add('gemini-pro-latest');
    expect(await ask(BOTH)).toMatchObject({
      text: 'It is a screenshot.',
      statuses: [],
      notes: [expect.stringContaining('Flash-Lite answered')],
    });
    gemini.failNext('retiredModel');
    expect(await ask()).toMatchObject({
      notes: [],
      error: expect.stringMatching(/Flash-Lite was asked.*is retired/),
    });
    expect((await ask({ geminiModel: 'gemini-pro-latest' })).error).toContain('Today’s quota for this model');
    expect(gemini.requests.at(-1).model).toBe('gemini-pro-latest');
  });

  test.each([
    [{ geminiKey: 'two “words”' }, 'a space or an odd character'],
    [{ geminiModel: 'x/../files#' }, 'is not a model’s name'],
    [{ geminiBaseUrl: 'gateway.test' }, 'must begin with https://'],
    [{ ...OTHER, otherModel: '' }, 'no model for the other server'],
  ])('%j sends nothing', async (changes, message) => {
    expect((await ask(changes)).error).toContain(message);
    expect([...gemini.requests, ...ollama.headers]).toEqual([]);
  });

  test('counts the server’s delay down, and Stop ends the wait', async () => {
    gemini.failNext('briefQuota');
    expect(await ask()).toMatchObject({
      text: 'It is a screenshot.',
      statuses: [2, 1].map(
        (left) => `This key has reached its quota for the minute. Trying again in ${left} s…`,
      ),
    });
    gemini.failNext('minuteQuota');
    expect((await ask({ stopAt: /in 37 s/ })).error).toBe('Stopped');
    expect(gemini.requests).toHaveLength(3);
  });

  test('gives up on a stream that stalls, and closes it', async () => {
    gemini.failNext('stalls');
    const prompt = { instructions: 'Help.', turns: [{ role: 'user', parts: ['What?'] }] };
    const pieces = (await connectAssistant(settingsWith({})))(prompt, unstopped);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
    await pieces.next();
    const next = pieces.next();
    vi.advanceTimersByTime(3 * 60_000).useRealTimers();
    await expect(next).rejects.toThrow('Gemini sent nothing for 3 minutes');
    await expect.poll(() => gemini.requests[0].closed).toBe(true);
  });

  test('transcribes speech, and silence as nothing', async () => {
    gemini.answerNext('Fix ', 'this.\n');
    gemini.answerNext('[no speech]');
    expect(await transcribe(settingsWith({}), speech, unstopped)).toBe('Fix this.');
    expect(await transcribe(settingsWith({}), speech, unstopped)).toBe('');
    expect(gemini.requests[0].sounds).toHaveLength(1);
  });
});

describe('a clip for Gemini', () => {
  const untilStored = (count) => expect.poll(() => gemini.files.stored.size).toBe(count);

  test('goes inline when small, at high resolution', async () => {
    await ask({ media: [clipOf(SMALL)], schema });
    expect(gemini.requests[0].videos.map(({ length }) => length)).toEqual([SMALL]);
    expect(gemini.requests[0].body.generationConfig).toEqual({
      mediaResolution: 'MEDIA_RESOLUTION_HIGH',
      responseMimeType: 'application/json',
      responseJsonSchema: schema,
    });
  });

  test('is uploaded once when large, again if it has expired, and deleted when it changes or the tab closes', async () => {
    const clip = clipOf(LARGE);
    expect(await ask({ media: [clip] })).toMatchObject({
      text: 'It is a screenshot.',
      statuses: [
        'Preparing the clip… 0%',
        ...[0, 41, 83, 100].map((done) => `Uploading the clip… ${done}%`),
        'Gemini is processing the clip…',
      ],
    });
    expect(await ask({ media: [clip] })).toMatchObject({ error: undefined, statuses: [] });
    expect(clip.video).toHaveBeenCalledOnce();
    gemini.files.stored.clear();
    expect((await ask({ media: [clip] })).error).toBeUndefined();
    await ask({ media: [clipOf(LARGE)] });
    await expect.poll(() => [...gemini.files.stored.keys()]).toEqual([gemini.files.sessions[2].name]);
    tab.dispatchEvent(new Event('pagehide'));
    await untilStored(0);
  });

  test.each([/41%/, /processing/])('leaves nothing behind when stopped at %s', async (stopAt) => {
    expect((await ask({ media: [clipOf(LARGE)], stopAt })).error).toBe('Stopped');
    await untilStored(0);
    expect(gemini.requests).toEqual([]);
  });

  test('is deleted when it cannot be processed', async () => {
    gemini.files.outcome = 'FAILED';
    expect((await ask({ media: [clipOf(LARGE)] })).error).toContain('could not process the clip');
    await untilStored(0);
  });

  test('is sent again if the reply to its last piece is lost, leaving one copy', async () => {
    gemini.files.pieceReplies.push(undefined, undefined, geminiFaults.overloaded);
    expect((await ask({ media: [clipOf(LARGE)] })).text).toBe('It is a screenshot.');
    expect(gemini.files.sessions).toHaveLength(2);
    await untilStored(1);
  });

  test('that a crashed tab left is deleted at the next question, unlike one in use', async () => {
    await ask({ media: [clipOf(LARGE)] });
    gemini.files.stored.set('files/left', {});
    await set('gemini-upload:files/left', '');
    gemini.files.stored.set('files/left-by-1.0.0', {});
    localStorage.setItem('gemini-upload:files/left-by-1.0.0', '');
    await ask();
    await expect.poll(() => [...gemini.files.stored.keys()]).toEqual([gemini.files.sessions[0].name]);
  });

  test('is refused over 2 GB', async () => {
    const clip = { key: 'huge', video: async () => ({ size: 2 ** 31 + 1 }) };
    expect((await ask({ media: [clip] })).error).toContain('limit of 2 GB');
  });
});

describe('the other server', () => {
  test('gets stills for a clip, the schema, and only its own key', async () => {
    const clip = clipOf(SMALL);
    expect(await ask({ ...OTHER, otherKey: 'sk-own', media: [clip], schema })).toMatchObject({
      text: 'A local answer.',
      notes: ['This model got 3 stills from the clip, and no sound.'],
    });
    const [{ body, pictures }] = ollama.requests;
    expect(pictures).toHaveLength(3);
    expect(body.messages[1].content).toContainEqual({ type: 'text', text: 'At 1:33:' });
    expect(body.response_format.json_schema.schema).toEqual(schema);
    expect(ollama.headers[0].authorization).toBe('Bearer sk-own');
    expect(clip.video).not.toHaveBeenCalled();
    expect(gemini.requests).toEqual([]);
  });

  test('gets few tiles, and the user is told', async () => {
    ollama.contextTokens = 8192;
    const { notes } = await ask({
      ...OTHER,
      media: Array.from({ length: 6 }, () => picture.slice(0, 6, picture.type)),
    });
    expect(ollama.requests[0].pictures).toHaveLength(4);
    expect(notes).toEqual([expect.stringContaining('first 4 of the picture’s 6 parts')]);
  });

  const facts = { text: 'Row 17: 4,096 € of 合計\n'.repeat(2000) };

  test.each([1, 4, 9])(
    'loses nothing to Ollama’s truncation, with much text and %i pictures',
    async (count) => {
      const tiles = Array.from({ length: count }, (_, index) => ({
        label: `Picture ${index}:`,
        image: picture,
      }));
      const { notes } = await ask({ ...OTHER, media: [...tiles, { facts }] });
      const [{ dropped, pictures, body }] = ollama.requests;
      expect([dropped, pictures.length]).toEqual([0, Math.min(3, count)]);
      expect(body.messages.at(-1).content.at(-1).type).toBe('image_url');
      expect(notes).toEqual([
        expect.stringContaining('4,096 tokens, this was left out: the visible text after'),
      ]);
    },
  );

  test('uses the context that Ollama reports, or else the one in Settings', async () => {
    const media = [picture, { facts }];
    ollama.contextTokens = 131_072;
    expect(await ask({ ...OTHER, media })).toMatchObject({ notes: [], error: undefined });
    ollama.hasNativeApi = false;
    expect((await ask({ ...OTHER, media })).notes.join()).toContain('4,096 tokens');
    expect((await ask({ ...OTHER, media, otherContextTokens: '8,192' })).notes.join()).toContain(
      '8,192 tokens',
    );
    expect((await ask({ ...OTHER, otherContextTokens: 'large' })).error).toContain('must be a number');
  });

  test('is not asked what it would silently get wrong', async () => {
    expect((await ask({ ...OTHER, otherModel: 'text-only:1b' })).error).toContain('reads only text');
    expect((await ask({ ...OTHER, media: [picture, facts.text] })).error).toContain('question is too long');
    expect(ollama.requests).toEqual([]);
  });

  const begun = delta({ content: 'A' });
  test.each([
    ['wants a valid key', 1, failure(401, 'Incorrect API key')],
    ['credit for this server is used up', 1, failure(429, 'insufficient_quota')],
    ['busy (error 429). Try again in 7 s', 3, failure(429, 'Slow down', { 'retry-after': '7' })],
    ['Try again in 3600 s', 1, failure(429, 'Slow down', { 'retry-after': '3600' })],
    ['ollama pull', 1, failure(404, 'model not found')],
    ['refused the request (No … here)', 1, failure(400, 'No sk-own here')],
    ['does not answer like', 1, { text: '<html>' }],
    ['ended before the answer did', 1, { events: [begun, delta({})] }],
    ['failed (out of memory)', 1, { events: [begun, { error: 'out of memory' }] }],
    ['length limit', 1, { events: [begun, delta({}, 'length'), '[DONE]'] }],
    ['filter stopped', 1, { events: [delta({}, 'content_filter'), '[DONE]'] }],
    ['empty answer', 1, { events: [delta({}, 'stop'), '[DONE]'] }],
  ])('says “%s” after %i tries', async (message, tries, reply) => {
    ollama.replies.push(reply, reply, reply, reply);
    expect((await ask({ ...OTHER, otherKey: 'sk-own' })).error).toContain(message);
    expect(ollama.requests).toHaveLength(tries);
  });

  test('transcribes where it can, also as the fallback', async () => {
    await expect(transcribe(settingsWith(OTHER), speech, unstopped)).rejects.toThrow(
      'cannot turn speech into text',
    );
    ollama.speech = ' Fix this.';
    useUpTheDay();
    expect(
      await transcribe(settingsWith({ ...BOTH, otherSpeechModel: 'whisper-1' }), speech, unstopped),
    ).toBe('Fix this.');
    const [{ form }] = ollama.requests;
    expect([form.get('model'), await form.get('file').text()]).toEqual(['whisper-1', 'RIFF....']);
  });
});

describe('the fallback', () => {
  test.each(['dailyQuota', 'minuteQuota', 'refusedKey'])(
    'answers at once after %s, without Gemini’s key',
    async (fault) => {
      gemini.failNext(fault);
      gemini.usedUp.add('gemini-flash-lite-latest');
      expect(await ask(BOTH)).toMatchObject({
        text: 'A local answer.',
        statuses: [],
        notes: [expect.stringMatching(/^Gemini failed, so this went to qwen3-vl:8b\. .*(quota|key)/)],
      });
      expect(JSON.stringify([ollama.headers, ollama.requests])).not.toContain(gemini.key);
    },
  );

  test.each(['blockedPrompt', 'unsafeAnswer', 'endsBetweenEvents', 'briefQuota'])(
    'is not asked after %s, or Stop',
    async (fault) => {
      gemini.failNext(fault);
      expect((await ask({ ...BOTH, stopAt: /Trying again/ })).error).toBeDefined();
      expect(ollama.headers).toEqual([]);
    },
  );

  test('names both causes when it fails too', async () => {
    gemini.failNext('noCredit');
    expect((await ask({ ...BOTH, otherModel: 'absent' })).error).toMatch(
      /prepaid credit.*fallback failed too.*lacks the model/,
    );
  });
});
