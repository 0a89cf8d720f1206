import { keepHidden, showsMore } from '../../core/agent/keep-hidden.ts';
import type { Capture, Item, StepSet } from '../../core/capture/capture.ts';
import type { CopyBasis } from '../../services/agent/sent-copies.ts';
import { loadCapture } from '../../services/store/captures.ts';
import { loadPageText } from '../../services/store/page-text.ts';
import { loadLog, loadStepList } from '../../services/store/steps.ts';

async function pictureBasis(now: Capture, earlier?: CopyBasis): Promise<CopyBasis | undefined> {
  const before = earlier?.captures[0];
  if (!before) return { captures: [now] };
  // Once edits are permanent, the places of earlier blurs mean nothing.
  if (before.source.id !== now.source.id) return earlier.hidesMore ? undefined : { captures: [now] };
  if (!showsMore(now, before, await loadPageText(now))) return { captures: [now] };
  const kept = keepHidden(now, before);
  return kept && { captures: [kept], hidesMore: true };
}

/** A set's text is masked from its stored pictures, so what they show again cannot be kept hidden. */
async function stepsBasis({ id }: StepSet, earlier?: CopyBasis): Promise<CopyBasis | undefined> {
  const [{ steps }, log] = await Promise.all([loadStepList(id), loadLog(id)]);
  const pictureIds = new Set(steps.flatMap(({ pictureId }) => pictureId ?? []));
  const captures = (await Promise.all([...pictureIds].map(loadCapture))).filter((one) => one !== undefined);
  const partIds = [...steps, ...log].map((part) => part.id);
  if (!earlier) return { captures, partIds };
  if (!new Set(partIds).isSubsetOf(new Set(earlier.partIds))) return undefined;
  for (const now of captures) {
    const before = earlier.captures.find(({ source }) => source.id === now.source.id);
    if (before && before.revision !== now.revision && showsMore(now, before, await loadPageText(now)))
      return undefined;
  }
  return { captures, partIds };
}

/** What to make the next copy from. Undefined if every copy would show more than the `earlier` one. */
export const nextBasis = (item: Item, earlier?: CopyBasis): Promise<CopyBasis | undefined> =>
  item.kind === 'steps' ? stepsBasis(item, earlier) : pictureBasis(item, earlier);
