import { useSignal } from '@preact/signals';
import { AudioLines } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { liveAccount } from '../../../services/assistant/live/protocol.ts';
import { Button } from '../../../ui/components/Button.tsx';
import { settings } from '../../../ui/state/settings.ts';
import { announceProblem } from './announce-problem.ts';
import { LiveStrip } from './LiveStrip.tsx';
import { Talk, type TalkHost } from './talk.ts';

const BUTTON_ID = 'talk-live';

export function LiveTalk(props: TalkHost): VNode {
  const [latest, host] = [useSignal<Talk | undefined>(undefined), useRef(props)];
  host.current = props;
  const talk = latest.value?.phase.value === 'ended' ? undefined : latest.value;
  useEffect(() => () => latest.value?.end(), []);

  function start(): void {
    try {
      latest.value = new Talk(liveAccount(settings.value), {
        briefing: () => host.current.briefing(),
        onExchange: (turn) => host.current.onExchange(turn),
      });
    } catch (error) {
      announceProblem(error);
    }
  }

  function end(): void {
    talk?.end();
    document.getElementById(BUTTON_ID)?.focus();
  }

  return (
    <>
      <Button
        id={BUTTON_ID}
        label="Talk Live"
        icon={AudioLines}
        variant="quiet"
        aria-pressed={talk !== undefined}
        onClick={talk ? end : start}
      />
      {talk && <LiveStrip talk={talk} onEnd={end} />}
    </>
  );
}
