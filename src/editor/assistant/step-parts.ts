import { picturesToSend } from '../../core/assistant/context/recording.ts';
import type { RedactedSteps } from '../../core/redaction/steps.ts';
import { parseCustomPatterns } from '../../core/secrets/custom-patterns.ts';
import { maskSecrets } from '../../core/secrets/mask.ts';
import type { LabelledPicture } from '../../services/assistant/assistant.ts';
import { loadRedactedSteps, withStepPicture } from '../../services/redaction/steps.ts';
import { encodePreview } from '../../services/render/encode.ts';
import { settings } from '../../ui/state/settings.ts';
import { savedStepSet, stepSet } from '../document/stored.ts';

const PICTURE_WIDTH = 1536;

/** What a model may be told of the open set of steps, if one is open. */
export async function stepsForModel(): Promise<RedactedSteps | undefined> {
  if (!stepSet.value) return undefined;
  const own = parseCustomPatterns(settings.value.ownSecrets);
  return loadRedactedSteps(await savedStepSet(), (text) => maskSecrets(text, own));
}

export async function stepPictureParts(steps: RedactedSteps, shownId: string): Promise<LabelledPicture[]> {
  const parts: LabelledPicture[] = [];
  for (const { pictureId, step } of picturesToSend(steps, shownId)) {
    const remark =
      pictureId === shownId ? ' The user is looking at this one, and "text" and "marks" describe it.' : '';
    parts.push({
      label: `The page just before step ${step}, with any element that was used ringed.${remark}`,
      image: await withStepPicture(pictureId, (picture) => encodePreview(picture, PICTURE_WIDTH)),
    });
  }
  return parts;
}
