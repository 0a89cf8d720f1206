import { Mic, MicOff, PhoneOff } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button } from '../../../ui/components/Button.tsx';
import { maySee, showsScreen } from './send-stills.ts';
import type { Talk } from './talk.ts';
import './voice.css';

const PHASES: Partial<Record<Talk['phase']['value'], string>> = {
  opening: 'Opening the microphone…',
  connecting: 'Connecting…',
  reconnecting: 'Reconnecting…',
};

function stateOf({ phase, isSpeaking, isMuted }: Talk): string {
  return PHASES[phase.value] ?? (isSpeaking.value ? 'Speaking' : isMuted.value ? 'Muted' : 'Listening');
}

function whatItSees(): string {
  if (!maySee()) return 'Sees no picture';
  return showsScreen.value ? 'Sees the recorded screen' : 'Sees this capture';
}

export function LiveStrip({ talk, onEnd }: { talk: Talk; onEnd(): void }): VNode {
  const { question, answer } = talk.turn.value;
  const isMuted = talk.isMuted.value;
  return (
    <section class="live-strip" aria-label="Live talk">
      <span class={`live-dot ${talk.phase.value}`} style={{ '--level': talk.level.value }} />
      <div role="status">
        <strong>{stateOf(talk)}</strong>
        <small>{whatItSees()}</small>
      </div>
      <Button
        label="Mute"
        icon={isMuted ? MicOff : Mic}
        iconOnly
        aria-pressed={isMuted}
        onClick={() => talk.toggleMute()}
      />
      <Button label="End" icon={PhoneOff} variant="danger" onClick={onEnd} />
      {(question || answer) && (
        <div class="live-turn">
          <p>
            <span class="muted">{question}</span>
            <span>{answer}</span>
          </p>
        </div>
      )}
    </section>
  );
}
