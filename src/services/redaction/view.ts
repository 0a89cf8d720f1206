import type { Capture } from '../../core/capture/capture.ts';
import { fileName, usesOrigin } from '../../core/export/file-name.ts';
import { type RedactedView, redact } from '../../core/redaction/view.ts';
import { loadLocalSettings } from '../settings/storage.ts';
import { loadConversation } from '../store/conversations.ts';
import { loadPageText } from '../store/page-text.ts';
import { loadTranscript } from '../store/transcripts.ts';

/** Loads all that is stored beside a capture, and returns what of it may leave. */
export async function loadView(capture: Capture): Promise<RedactedView> {
  const [pageText, exchanges, transcript] = await Promise.all([
    loadPageText(capture),
    loadConversation(capture.id),
    loadTranscript(capture),
  ]);
  return redact({ capture, pageText, exchanges, transcript });
}

/** The name that a capture has at every exit, from the user's template. */
export async function exportName(capture: Capture, extension: string): Promise<string> {
  const { fileNameTemplate: template } = await loadLocalSettings();
  // A page's text arrives a moment after its picture, and most names need not wait for it.
  const named = usesOrigin(template) ? await loadView(capture) : { createdAt: capture.createdAt };
  return fileName(named, extension, template);
}
