import type { Capture } from '../../core/capture.ts';
import { fileStem, usesTitle } from '../../core/file-name.ts';
import { withPublicTitle } from '../../core/text/hidden-terms.ts';
import { loadReading } from './readings.ts';
import { loadOwnSettings } from './settings.ts';

/** The name that a capture has at every exit, from the user's template. */
export async function exportName(capture: Capture, extension: string): Promise<string> {
  const { fileNameTemplate: template } = await loadOwnSettings();
  const named = usesTitle(template) ? withPublicTitle(capture, await loadReading(capture)) : capture;
  return `${fileStem(named, template)}.${extension}`;
}
