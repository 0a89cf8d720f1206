import * as v from 'valibot';
import { WebSocketServer } from 'ws';
import { Resolution } from './gemini-schema.ts';

const PATH = '/ws/google.ai.generativelanguage.v1beta.GenerativeService.BidiGenerateContent';
const MODEL = 'models/gemini-3.8-live';

const json = (entries) => v.pipe(v.string(), v.parseJson(), v.strictObject(entries));
const nothing = v.strictObject({});
const media = (type) => v.strictObject({ data: v.pipe(v.string(), v.base64()), mimeType: v.literal(type) });
const Setup = json({
  setup: v.strictObject({
    model: v.string(),
    generationConfig: v.strictObject({
      responseModalities: v.strictTuple([v.literal('AUDIO')]),
      mediaResolution: v.optional(Resolution),
    }),
    systemInstruction: v.strictObject({ parts: v.array(v.strictObject({ text: v.string() })) }),
    inputAudioTranscription: nothing,
    outputAudioTranscription: nothing,
    sessionResumption: v.strictObject({ handle: v.optional(v.string()) }),
    contextWindowCompression: v.strictObject({ slidingWindow: nothing }),
  }),
});
const Input = json({
  realtimeInput: v.union([
    v.strictObject({ audio: media('audio/pcm;rate=16000') }),
    v.strictObject({ video: media('image/jpeg') }),
    v.strictObject({ audioStreamEnd: v.literal(true) }),
  ]),
});

const FAULTS = {
  quota: [1011, 'You exceeded your current quota, please check your plan and billing details.'],
  internal: [1011, 'Internal error encountered.'],
  lostSession: [1008, 'BidiGenerateContent session not found'],
  badKey: [1007, 'API key not valid. Please pass a valid API key.'],
  unknownModel: [
    1008,
    'models/x is not found for API version v1beta, or is not supported for bidiGenerateContent.',
  ],
  invalid: [1007, 'Request contains an invalid argument.'],
};

/** Gemini's Live API, at Google and behind a gateway. Each of `calls` is a connection, which the test speaks through. */
export function createLiveStandIn({ key, hosts }) {
  const server = new WebSocketServer({ noServer: true });
  const [calls, faults, handles] = [[], [], new Set()];

  function faultOf(url, setup) {
    const handle = setup?.sessionResumption.handle;
    if (url.searchParams.get('key') !== key) return FAULTS.badKey;
    if (!setup || !url.pathname.endsWith(PATH)) return FAULTS.invalid;
    if (setup.model !== MODEL) return FAULTS.unknownModel;
    return handle && !handles.has(handle) ? FAULTS.lostSession : faults.shift();
  }

  function answer(socket, url, first) {
    const parsed = v.safeParse(Setup, first.toString());
    const setup = parsed.success ? parsed.output.setup : undefined;
    // Google sends its JSON in binary frames.
    const send = (message) => socket.send(Buffer.from(JSON.stringify(message)));
    const call = {
      url,
      setup,
      sound: [],
      stills: [],
      lastInput: '',
      isClosed: false,
      send,
      say: (serverContent) => send({ serverContent }),
      save(newHandle) {
        handles.add(newHandle);
        send({ sessionResumptionUpdate: { newHandle, resumable: true } });
      },
      drop: () => socket.terminate(),
    };
    calls.push(call);
    socket.on('close', () => Object.assign(call, { isClosed: true }));
    const fault = faultOf(url, setup);
    if (fault === 'silence') return;
    if (fault) return socket.close(...fault);
    socket.on('message', (data) => {
      const input = v.safeParse(Input, data.toString());
      if (!input.success) return socket.close(...FAULTS.invalid);
      const { audio, video } = input.output.realtimeInput;
      if (audio) call.sound.push(Buffer.from(audio.data, 'base64'));
      if (video) call.stills.push(Buffer.from(video.data, 'base64'));
      else call.lastInput = audio ? 'audio' : 'audioStreamEnd';
    });
    send({ setupComplete: {} });
  }

  return {
    hosts: [...hosts, 'live-gateway.example'],
    calls,
    /** By a fault's name, with `[code, reason]`, or with 'silence'. */
    failNext: (...given) => faults.push(...given.map((fault) => FAULTS[fault] ?? fault)),
    forgetSessions: () => handles.clear(),
    handle: (_request, response) => response.writeHead(404).end(),
    upgrade(incoming, socket, head) {
      const url = new URL(`wss://${incoming.headers.host}${incoming.url}`);
      server.handleUpgrade(incoming, socket, head, (opened) =>
        opened.once('message', (first) => answer(opened, url, first)),
      );
    },
  };
}

/** The model's voice, as a tone. */
export function speech(seconds) {
  const samples = Int16Array.from({ length: 24_000 * seconds }, (_, at) => 8000 * Math.sin(at / 10));
  const data = Buffer.from(samples.buffer).toString('base64');
  return { parts: [{ inlineData: { mimeType: 'audio/pcm;rate=24000', data } }] };
}
