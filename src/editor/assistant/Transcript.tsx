import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { hasAssistant } from '../../services/assistant/connect.ts';
import { Button } from '../../ui/components/Button.tsx';
import { settings } from '../../ui/state/settings.ts';
import { exchanges } from './conversation.ts';
import { ExchangeView } from './ExchangeView.tsx';
import { KeySteps } from './KeySteps.tsx';

const STARTERS = [
  'Explain what this shows',
  'What is wrong here, and how do I fix it?',
  'Mark anything that is misaligned',
];
const NEAR_END_PX = 40;

interface Props {
  onAsk(question: string): void;
}

function Starters({ onAsk }: Props): VNode {
  return (
    <div class="introduction">
      <p class="muted">
        Gemini sees the capture as you do: with your marks, and without what you blurred or cropped.
      </p>
      {STARTERS.map((question) => (
        <Button key={question} label={question} onClick={() => onAsk(question)} />
      ))}
    </div>
  );
}

export function Transcript({ onAsk }: Props): VNode {
  const log = useRef<HTMLDivElement>(null);
  const following = useRef(true);
  const shown = exchanges.value;

  // Follows the answer as it grows, unless the reader has scrolled up since asking.
  useLayoutEffect(() => {
    following.current ||= !shown.at(-1)?.answer;
    if (following.current) log.current?.scrollTo(0, log.current.scrollHeight);
  }, [shown]);

  return (
    <div
      ref={log}
      class="transcript"
      role="log"
      aria-label="Conversation"
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        following.current = scrollHeight - scrollTop - clientHeight < NEAR_END_PX;
      }}
    >
      {hasAssistant(settings.value) ? shown.length === 0 && <Starters onAsk={onAsk} /> : <KeySteps />}
      {shown.map((exchange) => (
        <ExchangeView key={exchange.id} exchange={exchange} isLast={exchange === shown.at(-1)} />
      ))}
    </div>
  );
}
