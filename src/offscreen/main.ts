import { serve } from '../services/messages/channel.ts';
import type { OffscreenCalls } from '../services/messages/offscreen-calls.ts';
import { captureScreen } from './capture-screen.ts';

serve<OffscreenCalls>('offscreen', {
  captureScreen,
  renderClip: async ({ captureId }) => (await import('./render-clip.ts')).renderClip(captureId),
  stopRendering: async ({ captureId }) => (await import('./render-clip.ts')).stopRendering(captureId),
  record: async (plan) => (await import('./recording/record.ts')).record(plan),
  recoverRecordings: async () => (await import('./recording/recover.ts')).recoverRecordings(),
  scanForSecrets: async (input) => (await import('./secret-scan.ts')).scanForSecrets(input),
});
