import type { VNode } from 'preact';
import type { Settings } from '../../../core/settings/settings.ts';
import { hasAssistant, usesGemini, usesOtherServer } from '../../../services/assistant/connect.ts';
import { openSettings } from '../../../services/browser/pages.ts';
import { speechRouteOf } from '../../../services/speech/route.ts';
import { Button } from '../../../ui/components/Button.tsx';
import { settings } from '../../../ui/state/settings.ts';
import { dictation } from './dictation.ts';

function describeRoute(chosen: Settings): string {
  if (speechRouteOf(chosen) === 'device') return 'Listens on this computer, in English.';
  if (!hasAssistant(chosen)) return 'Speech needs a connected model.';
  const listeners = [
    usesGemini(chosen) && 'Gemini',
    usesOtherServer(chosen) && (chosen.otherSpeechModel || chosen.otherModel),
  ];
  return `Speech is sent to ${listeners.filter(Boolean).join(', or else to ')}.`;
}

/** Says who listens when the user speaks. */
export function SpeechRouteNote(): VNode {
  return (
    <p class="speech-route muted">
      <span>{describeRoute(dictation.value?.settings ?? settings.value)}</span>
      <Button
        label="Change"
        title="Choose who listens"
        variant="quiet"
        onClick={() => openSettings('speech')}
      />
    </p>
  );
}
