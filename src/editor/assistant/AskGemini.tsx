import { signal } from '@preact/signals';
import { Sparkles } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button } from '../../ui/components/Button.tsx';
import { announceFailure } from '../../ui/state/announce.ts';

const BUTTON_ID = 'ask-gemini';

/** The panel while it is open. Its code, with the Markdown libraries, is loaded on first use. */
export const assistantPanel = signal<VNode | undefined>(undefined);

function closePanel(): void {
  assistantPanel.value = undefined;
  document.getElementById(BUTTON_ID)?.focus();
}

async function openPanel(): Promise<void> {
  const { AssistantPanel } = await import('./AssistantPanel.tsx');
  assistantPanel.value = <AssistantPanel onClose={closePanel} />;
}

export async function speakPrompt(): Promise<void> {
  await openPanel();
  await (await import('./speak-prompt.ts')).speakPrompt();
}

export function AskGemini(): VNode {
  const isOpen = assistantPanel.value !== undefined;
  return (
    <Button
      id={BUTTON_ID}
      label="Ask Gemini"
      icon={Sparkles}
      class="collapses"
      title="Ask Gemini"
      aria-pressed={isOpen}
      onClick={() => (isOpen ? closePanel() : openPanel().catch(announceFailure))}
    />
  );
}
