import { serve } from '../services/messages/channel.ts';
import type { OffscreenCalls } from '../services/messages/offscreen-calls.ts';
import { captureScreen } from './capture-screen.ts';

serve<OffscreenCalls>('offscreen', {
  captureScreen,
  screenSecrets: async (input) => (await import('./screen-secrets.ts')).screenSecrets(input),
});
