import type { Capture } from '../../core/capture.ts';
import { fileName, usesOrigin } from '../../core/file-name.ts';
import { publicOrigin } from '../../core/text/hidden-terms.ts';
import { loadReading } from './readings.ts';
import { loadOwnSettings } from './settings.ts';

/** The name that a capture has at every exit, from the user's template. */
export async function exportName(capture: Capture, extension: string): Promise<string> {
  const { fileNameTemplate: template } = await loadOwnSettings();
  const origin = usesOrigin(template) ? publicOrigin(capture, await loadReading(capture)) : undefined;
  return fileName({ ...capture, origin }, extension, template);
}
