import type { LiveClientMessage } from '@google/genai';
import type { Redacted } from '../../../core/redaction/brand.ts';
import { AI_IS_OFF, DEFAULT_LIVE_MODEL, type Settings } from '../../../core/settings/settings.ts';
import { MICROPHONE_SAMPLE_RATE } from '../../media/voice/pcm.ts';
import { AssistantError } from '../assistant.ts';
import { usesGemini } from '../connect.ts';
import { resolveGeminiUrl, validateKey } from '../keys.ts';

const PATH = '/ws/google.ai.generativelanguage.v1beta.GenerativeService.BidiGenerateContent';

/** The sample rate of the model's speech. */
export const OUTPUT_SAMPLE_RATE = 24_000;

export interface LiveAccount {
  /** This URL contains the key, because a browser cannot set headers on a WebSocket. Never show it. */
  readonly url: string;
  readonly apiKey: string;
  readonly model: string;
}

export function liveAccount(settings: Settings): LiveAccount {
  const { geminiKey, geminiBaseUrl, geminiLiveModel } = settings;
  if (settings.aiDisabled) throw new AssistantError(AI_IS_OFF, 'rephrase');
  // Someone who chose only another server has not agreed to send anything to Google.
  if (!usesGemini(settings))
    throw new AssistantError(
      'Talking live needs a Gemini API key, and Gemini as a provider. See Settings.',
      'settings',
    );
  validateKey(geminiKey);
  const root = resolveGeminiUrl(geminiBaseUrl, geminiKey).replace('http', 'ws');
  return {
    url: `${root}${PATH}?key=${encodeURIComponent(geminiKey)}`,
    apiKey: geminiKey,
    model: (geminiLiveModel || DEFAULT_LIVE_MODEL).replace(/^models\//, ''),
  };
}

export const setupMessage = (model: string, instructions: string, resumptionHandle?: string): object => ({
  setup: {
    model: `models/${model}`,
    // At the default resolution, a picture gets too few tokens for small text on a screen.
    generationConfig: { responseModalities: ['AUDIO'], mediaResolution: 'MEDIA_RESOLUTION_HIGH' },
    systemInstruction: { parts: [{ text: instructions }] },
    inputAudioTranscription: {},
    outputAudioTranscription: {},
    sessionResumption: { handle: resumptionHandle },
    // Without this, a session with pictures ends after two minutes.
    contextWindowCompression: { slidingWindow: {} },
  },
});

export const audioMessage = (samples: Int16Array): LiveClientMessage => ({
  realtimeInput: {
    audio: {
      data: new Uint8Array(samples.buffer).toBase64(),
      mimeType: `audio/pcm;rate=${MICROPHONE_SAMPLE_RATE}`,
    },
  },
});

export const imageMessage = (jpeg: Redacted<string>): LiveClientMessage => ({
  realtimeInput: { video: { data: jpeg, mimeType: 'image/jpeg' } },
});

export const AUDIO_STREAM_END: LiveClientMessage = { realtimeInput: { audioStreamEnd: true } };
