import { explainGap } from './describe.ts';
import type { Gap, GapKind } from './gap.ts';

/** Ends work early. What was done until then is kept with this gap, and if nothing was, the message says why. */
export class GapError extends Error {
  readonly gap: Gap;

  constructor(kind: GapKind) {
    super(explainGap({ kind }));
    this.gap = { kind };
  }
}
