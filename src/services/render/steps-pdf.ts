import type { Capture } from '../../core/capture/capture.ts';
import { loadRedactedSteps } from '../redaction/steps.ts';
import type { StepsPdfOptions } from './pdf/write-steps-pdf.ts';

const LETTER_REGIONS = ['US', 'CA', 'MX', 'PH'];

/** A set of steps as a PDF, on the paper that is usual where the user lives. For pages only. */
export async function stepsPdf(capture: Capture, progress?: Omit<StepsPdfOptions, 'paper'>): Promise<Blob> {
  const [{ writeStepsPdf }, report] = await Promise.all([
    import('./pdf/write-steps-pdf.ts'),
    loadRedactedSteps(capture),
  ]);
  const paper = LETTER_REGIONS.includes(new Intl.Locale(navigator.language).region ?? '') ? 'letter' : 'a4';
  return writeStepsPdf(report, { ...progress, paper });
}
