import { serve } from '../services/messages/channel.ts';
import type { OffscreenCalls } from '../services/messages/offscreen-calls.ts';
import { captureScreen } from './capture-screen.ts';

serve<OffscreenCalls>('offscreen', {
  captureScreen,
  renderClip: async ({ captureId }) => (await import('./render-clip.ts')).renderClip(captureId),
  stopRendering: async ({ captureId }) => (await import('./render-clip.ts')).stopRendering(captureId),
  screenSecrets: async (input) => (await import('./screen-secrets.ts')).screenSecrets(input),
});
