import { redactWithSecrets } from '../../core/redaction/secrets.ts';
import { parseCustomPatterns } from '../../core/secrets/custom-patterns.ts';
import { personalKindsIn } from '../../core/settings/personal-kinds.ts';
import { loadCapture } from '../../services/store/captures.ts';
import { loadPageText } from '../../services/store/page-text.ts';
import { loadTranscript } from '../../services/store/transcripts.ts';
import { loadUpload } from '../../services/store/uploads.ts';
import { settings } from '../state/settings.ts';

/** Empty if the page's title holds a secret, or repeats something that the user hid in the picture. */
export async function linkTitle(id: string): Promise<string> {
  const capture = await loadCapture(id);
  if (!capture) return (await loadUpload(id))?.name ?? '';
  const stored = {
    capture,
    pageText: await loadPageText(capture),
    transcript: await loadTranscript(capture),
  };
  return redactWithSecrets(
    stored,
    parseCustomPatterns(settings.value.ownSecrets),
    personalKindsIn(settings.value),
  ).publicOrigin.title;
}
