import { Settings } from 'lucide-preact';
import type { VNode } from 'preact';
import { AI_IS_OFF } from '../../core/settings/settings.ts';
import { openSettings } from '../../services/browser/pages.ts';
import { Button } from '../../ui/components/Button.tsx';
import { GeminiKeyLink } from '../../ui/components/GeminiKeyLink.tsx';
import { settings } from '../../ui/state/settings.ts';

export function OpenSettings(): VNode {
  return <Button label="Open Settings" icon={Settings} onClick={() => openSettings('gemini')} />;
}

export function KeySteps(): VNode {
  if (settings.value.aiDisabled)
    return <p class="muted">{AI_IS_OFF} Prompt and Bug report still fill in a template.</p>;
  return (
    <div class="introduction">
      <h3>Gemini needs your own API key</h3>
      <ol>
        <li>
          Create a key in <GeminiKeyLink />. There is a free tier.
        </li>
        <li>Paste it into Settings, and come back here.</li>
      </ol>
      <OpenSettings />
      <p class="muted">
        You can use Ollama instead. With no model, Prompt and Bug report still fill in a template, from what
        you type or say.
      </p>
    </div>
  );
}
