import type { LiveServerContent } from '@google/genai';
import { signal } from '@preact/signals';
import { hidesMore } from '../../../core/redaction/exposure.ts';
import type { Connection } from '../../../services/assistant/live/connection.ts';
import {
  AUDIO_STREAM_END,
  audioMessage,
  type LiveAccount,
  OUTPUT_SAMPLE_RATE,
} from '../../../services/assistant/live/protocol.ts';
import { runLiveSession } from '../../../services/assistant/live/session.ts';
import { streamMicrophone } from '../../../services/media/voice/listen.ts';
import { BLOCK_MS } from '../../../services/media/voice/pcm.ts';
import { Speaker } from '../../../services/media/voice/speaker.ts';
import { announce } from '../../../ui/state/announce.ts';
import { settings } from '../../../ui/state/settings.ts';
import { item } from '../../document/stored.ts';
import { exposureNow } from '../conversation.ts';
import { announceProblem } from './announce-problem.ts';
import { sendStills } from './send-stills.ts';

/** What is said while there is no connection is sent once there is one, up to this much. */
const HELD_BLOCKS = 10_000 / BLOCK_MS;
const NO_TURN = { question: '', answer: '' };

export interface SpokenTurn {
  readonly question: string;
  readonly answer: string;
}

export interface TalkHost {
  /** The system instruction, with the capture's context as it is now. */
  briefing(): Promise<string>;
  onExchange(turn: SpokenTurn): void;
}

/** One live talk. It starts when it is made, and holds the microphone until `end`. */
export class Talk {
  readonly phase = signal<'opening' | 'connecting' | 'live' | 'reconnecting' | 'ended'>('opening');
  readonly turn = signal<SpokenTurn>(NO_TURN);
  readonly level = signal(0);
  readonly isMuted = signal(false);
  readonly isSpeaking = signal(false);
  readonly #ending = new AbortController();
  readonly #speaker = new Speaker(OUTPUT_SAMPLE_RATE, (isSpeaking) => {
    this.isSpeaking.value = isSpeaking;
  });
  readonly #account: LiveAccount;
  readonly #host: TalkHost;
  #session?: AbortController;
  #connection?: Connection;
  #held: Int16Array[] = [];

  constructor(account: LiveAccount, host: TalkHost) {
    this.#account = account;
    this.#host = host;
    const { signal: ended } = this.#ending;
    streamMicrophone(settings.value.microphoneId, ended, (samples, level) =>
      this.#hear(samples, level),
    ).catch((error) => this.#fail(error));
    let before = item.value;
    const stopWatching = item.subscribe((now) => {
      if (now && before && hidesMore(exposureNow(now), exposureNow(before))) this.#forget();
      before = now;
    });
    let { withheldContext: withheld, sendsTerminal: sentTerminal } = settings.value;
    const stopWatchingSettings = settings.subscribe(({ withheldContext, sendsTerminal }) => {
      if (withheldContext.some((part) => !withheld.includes(part)) || (sentTerminal && !sendsTerminal))
        this.#forget();
      [withheld, sentTerminal] = [withheldContext, sendsTerminal];
    });
    ended.addEventListener('abort', stopWatching);
    ended.addEventListener('abort', stopWatchingSettings);
  }

  toggleMute(): void {
    this.isMuted.value = !this.isMuted.value;
    if (this.isMuted.value) this.#connection?.send(AUDIO_STREAM_END);
  }

  end(): void {
    if (this.#ending.signal.aborted) return;
    this.#ending.abort();
    this.#session?.abort();
    this.#speaker.close();
    this.#finishTurn();
    this.phase.value = 'ended';
  }

  #fail(error: unknown): void {
    if (!this.#ending.signal.aborted) announceProblem(error);
    this.end();
  }

  #hear(samples: Int16Array, level: number): void {
    // The session begins with the first sound, so that nothing is sent if the microphone is refused.
    if (!this.#session) this.#beginSession();
    this.level.value = this.isMuted.value ? 0 : level;
    if (this.isMuted.value) return;
    if (this.#connection) this.#connection.send(audioMessage(samples));
    else this.#held = [...this.#held, samples].slice(-HELD_BLOCKS);
  }

  #beginSession(): void {
    this.#session = new AbortController();
    const { signal: left } = this.#session;
    this.phase.value = 'connecting';
    runLiveSession(this.#account, left, {
      briefing: () => this.#host.briefing(),
      onConnected: (connection) => this.#use(connection),
      onContent: (content) => this.#take(content),
      onForgotten: () => announce('The talk goes on, but Gemini has lost what was said so far.', 'notice'),
    }).catch((error) => left.aborted || this.#fail(error));
  }

  /** The session has seen what is now hidden, and the turn in progress may quote it. */
  #forget(): void {
    if (!this.#session) return;
    this.turn.value = NO_TURN;
    this.#speaker.hush();
    this.#session.abort();
    this.#beginSession();
    announce('The talk starts afresh, without what you have just hidden.');
  }

  #use(connection: Connection): void {
    this.#connection = connection;
    this.phase.value = 'live';
    connection.ended.addEventListener('abort', () => {
      this.#connection = undefined;
      this.phase.value = 'reconnecting';
      if (this.turn.peek().answer) this.#finishTurn();
    });
    sendStills(connection).catch((error) => this.#fail(error));
    for (const samples of this.#held.splice(0)) connection.send(audioMessage(samples));
    if (this.isMuted.value) connection.send(AUDIO_STREAM_END);
  }

  #take({
    modelTurn,
    inputTranscription,
    outputTranscription,
    interrupted,
    turnComplete,
  }: LiveServerContent): void {
    for (const { inlineData } of modelTurn?.parts ?? []) {
      if (inlineData?.data) this.#speaker.play(Uint8Array.fromBase64(inlineData.data));
    }
    this.#extend('answer', outputTranscription?.text);
    if (interrupted) this.#speaker.hush();
    // Words that interrupt belong to the next turn.
    if (interrupted && this.turn.value.answer) this.#finishTurn();
    this.#extend('question', inputTranscription?.text);
    if (turnComplete && this.turn.value.answer) this.#finishTurn();
  }

  #extend(side: keyof SpokenTurn, words = ''): void {
    if (words) this.turn.value = { ...this.turn.value, [side]: this.turn.value[side] + words };
  }

  #finishTurn(): void {
    const [question, answer] = [this.turn.value.question.trim(), this.turn.value.answer.trim()];
    this.turn.value = NO_TURN;
    if (question || answer) this.#host.onExchange({ question, answer });
  }
}
