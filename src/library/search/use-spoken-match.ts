import { useLayoutEffect, useState } from 'preact/hooks';
import type { Entry } from '../../core/library/entry.ts';
import { lineMatching } from '../../core/library/spoken-match.ts';
import type { TranscriptLine } from '../../core/speech/transcript.ts';
import { loadRedacted } from '../../services/items/load.ts';
import { terms } from './listing.ts';

async function findLine(id: string, searched: readonly string[]): Promise<TranscriptLine | undefined> {
  // A record that cannot be read is still listed, and its editor says what is wrong.
  const item = await loadRedacted(id, 'list').catch(() => undefined);
  return item?.kind === 'clip' ? lineMatching(item.view.transcript, searched) : undefined;
}

/** The line of a clip in which the search's words are said. */
export function useSpokenMatch({ id, kind, changes }: Entry): TranscriptLine | undefined {
  const searched = kind === 'clip' && terms.value.length > 0 ? terms.value : undefined;
  const [line, setLine] = useState<TranscriptLine>();
  useLayoutEffect(() => {
    let isCurrent = true;
    if (searched) findLine(id, searched).then((found) => isCurrent && setLine(found));
    return () => {
      isCurrent = false;
      setLine(undefined);
    };
  }, [id, changes, searched]);
  return line;
}
