import { LoaderCircle, Mic } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { Button } from '../../../ui/components/Button.tsx';
import { announceProblem } from './announce-problem.ts';
import { dictate, dictation, dictationLevel, MAX_MINUTES } from './dictation.ts';
import './voice.css';

const PHASES = {
  idle: { status: '', hint: `Speak, for up to ${MAX_MINUTES} minutes` },
  opening: { status: 'Waiting for the microphone…', hint: 'Click to cancel' },
  listening: { status: 'Listening… Pause or click to finish', hint: 'Click to finish' },
  transcribing: { status: 'Writing it down…', hint: 'Click to cancel' },
};

const Spinner = (): VNode => <LoaderCircle size={18} class="spin" />;

/** Shows any running dictation. `onText` gets the words of a dictation that this button started. */
export function DictateButton({ onText }: { onText(text: string): void }): VNode {
  const running = dictation.value;
  const { status, hint } = PHASES[running?.phase ?? 'idle'];
  useEffect(() => () => dictation.value?.cancel(), []);

  async function toggle(): Promise<void> {
    if (running) return running.phase === 'listening' ? running.finish() : running.cancel();
    const text = await dictate().catch(announceProblem);
    if (text) onText(text);
  }

  return (
    <span class="dictate" style={{ '--level': dictationLevel.value }}>
      <Button
        label="Speak"
        title={hint}
        icon={running && running.phase !== 'listening' ? Spinner : Mic}
        iconOnly
        aria-pressed={running !== undefined}
        onClick={toggle}
      />
      <span role="status">{status}</span>
    </span>
  );
}
