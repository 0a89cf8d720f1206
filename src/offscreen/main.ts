import { serve } from '../services/messages/channel.ts';
import type { OffscreenCalls } from '../services/messages/offscreen-calls.ts';
import { captureScreen } from './capture-screen.ts';

serve<OffscreenCalls>('offscreen', {
  captureScreen,
  render: async ({ captureId }) => (await import('./render.ts')).render(captureId),
  stopRendering: async ({ captureId }) => (await import('./render.ts')).stopRendering(captureId),
  transcribe: async ({ captureId }) => (await import('./speech/transcribe.ts')).transcribe(captureId),
  prepareAgentCopy: async (request) => (await import('./agent/prepare-copy.ts')).prepareCopy(request),
  record: async (plan) => (await import('./recording/record.ts')).record(plan),
  recoverRecordings: async () => (await import('./recording/recover.ts')).recoverRecordings(),
  scanForSecrets: async (input) => (await import('./secret-scan.ts')).scanForSecrets(input),
});
