import { computed, useSignal } from '@preact/signals';
import { Copy, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { messageOf } from '../../../core/error-message.ts';
import { percent } from '../../../core/format.ts';
import { Button } from '../../../ui/components/Button.tsx';
import { announceFailure } from '../../../ui/state/announce.ts';
import { currentClip } from '../../document/stored.ts';
import { position } from '../playback.ts';
import { copyTranscript } from './exports.ts';
import { LineRow } from './LineRow.tsx';
import { isTranscriptOpen, progress, rows, transcribe, whyEmpty } from './state.ts';
import './transcript.css';

const spokenLine = computed(() =>
  rows.value.findLast(({ source }) => source.start <= position.value && position.value < source.end),
);

/** Asks for what is missing for as long as it shows, and says how that goes. */
function Transcribing({ share }: { share: number }): VNode {
  const failure = useSignal<string | undefined>(undefined);

  function start(): void {
    failure.value = undefined;
    transcribe().catch((error) => {
      failure.value = messageOf(error);
    });
  }
  useEffect(start, [currentClip.value?.revision]);

  return failure.value ? (
    <div class="transcript-status" role="alert">
      The transcript is not complete. {failure.value}
      <Button label="Try Again" onClick={start} />
    </div>
  ) : (
    <label class="transcript-status muted">
      Listening on this computer… {percent(share)}
      <progress value={share} />
    </label>
  );
}

function close(): void {
  isTranscriptOpen.value = false;
  document.getElementById('transcript-button')?.focus();
}

export function TranscriptPanel(): VNode | null {
  if (!isTranscriptOpen.value) return null;
  const [share, spoken] = [progress.value, spokenLine.value];
  return (
    <section class="transcript-panel" aria-label="Transcript">
      <header>
        <h2>Transcript</h2>
        <Button
          label="Copy Transcript"
          icon={Copy}
          iconOnly
          variant="quiet"
          disabled={whyEmpty.value !== undefined}
          onClick={() => copyTranscript().catch(announceFailure)}
        />
        <Button label="Close" icon={X} iconOnly variant="quiet" onClick={close} />
      </header>
      {share !== undefined && share < 1 && <Transcribing share={share} />}
      <p class="transcript-status muted" role="status">
        {whyEmpty.value}
      </p>
      <ol>
        {rows.value.map((line) => (
          <LineRow key={line.source.start} line={line} isSpoken={line === spoken} />
        ))}
      </ol>
      <footer class="muted">English only. Double-click to correct.</footer>
    </section>
  );
}
