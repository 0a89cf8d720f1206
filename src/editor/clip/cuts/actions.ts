import { type Trim, trimOf } from '../../../core/capture/capture.ts';
import { keepsEnough, type TimeSpan, totalSeconds } from '../../../core/capture/trim.ts';
import { keptParts, nearestKeptTime } from '../../../core/clip/clip-time.ts';
import { findSilences } from '../../../core/clip/silences.ts';
import { counted } from '../../../core/format.ts';
import { announce } from '../../../ui/state/announce.ts';
import { withProgress } from '../../../ui/state/progress.ts';
import { type Change, commit } from '../../document/editing.ts';
import { currentClip, picture, sourceId } from '../../document/stored.ts';
import { position, trim } from '../playback.ts';

type CutsChange = (cuts: readonly TimeSpan[]) => readonly TimeSpan[];

/** A new cut is a second long, or in a long clip this share of it, so that it is wide enough to take hold of. */
const NEW_CUT_SHARE = 0.02;
/** What is left of a silence beside a cut may be too short to be worth a cut of its own. */
const MIN_CUT_SECONDS = 0.1;

/** The change does nothing if it would leave no clip. */
export const withCuts =
  (change: CutsChange): Change =>
  (marks) => {
    const before = trimOf({ clip: currentClip.value?.clip, trim: marks.trim });
    const after: Trim = { ...before, cuts: change(before.cuts ?? []) };
    return keepsEnough(after) ? { trim: after } : {};
  };

function commitCuts(change: CutsChange): void {
  if (picture.value && !withCuts(change)(picture.value.capture).trim)
    throw new Error('That would cut the whole clip. Move the playhead, or remove another cut.');
  commit(withCuts(change));
}

export function cutAtPlayhead(): void {
  const capture = currentClip.value;
  if (!capture) return;
  const { start: first, end: last } = trimOf(capture);
  const length = Math.min(Math.max(1, (last - first) * NEW_CUT_SHARE), (last - first) / 2);
  const isInCut = trimOf(capture).cuts?.some(
    ({ start, end }) => start <= position.value && position.value < end,
  );
  const start = Math.min(isInCut ? nearestKeptTime(capture, position.value) : position.value, last - length);
  commitCuts((cuts) => [...cuts, { start, end: start + length }]);
  announce('Drag the ends of the cut to fit it.');
}

/** The cut that starts last before the playhead. */
export const cutBeforePlayhead = (): TimeSpan | undefined =>
  trim.value?.cuts?.toSorted((a, b) => a.start - b.start).findLast(({ start }) => start < position.value);

export function endCutAtPlayhead(): void {
  const open = cutBeforePlayhead();
  commitCuts((cuts) => cuts.map((cut) => (cut === open ? { ...cut, end: position.value } : cut)));
}

export async function removeSilences(): Promise<void> {
  const searched = currentClip.value;
  if (!searched) return;
  let silences: TimeSpan[] | undefined;
  await withProgress('Looking for silences…', async (progress) => {
    const { soundLevels } = await import('../../../services/media/clips/sound-levels.ts');
    silences = findSilences(await soundLevels(searched, progress));
  });
  const capture = currentClip.value;
  if (!silences || !capture || sourceId.value !== searched.source.id) return;
  const added = silences
    .flatMap((silence) => keptParts(capture, silence))
    .filter(({ start, end }) => end - start >= MIN_CUT_SECONDS);
  const change = withCuts((cuts) => [...cuts, ...added]);
  if (added.length === 0)
    announce('No pause of a second or more stands out from the sound, so nothing was cut.');
  else if (!change(capture).trim) announce('All that is kept of this clip is silent, so nothing was cut.');
  else {
    commit(change);
    announce(
      `Cut ${counted(added.length, 'silence')}, ${totalSeconds(added).toFixed(1)} seconds in all. Adjust that on the timeline, or undo.`,
    );
  }
}
