import { ArrowRightToLine, AudioLines, Scissors } from 'lucide-preact';
import type { VNode } from 'preact';
import { MenuItem } from '../../../ui/components/Menu.tsx';
import { commit } from '../../document/editing.ts';
import { currentClip } from '../../document/stored.ts';
import { trim } from '../playback.ts';
import { Lane } from '../timeline/Lane.tsx';
import { cutAtPlayhead, cutBeforePlayhead, endCutAtPlayhead, removeSilences, withCuts } from './actions.ts';

const SPEEDS = [0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4];

export function CutItems(): VNode {
  return (
    <>
      <MenuItem label="Cut from Here" icon={Scissors} run={cutAtPlayhead} />
      <MenuItem
        label="End Cut Here"
        icon={ArrowRightToLine}
        disabled={!cutBeforePlayhead()}
        run={endCutAtPlayhead}
      />
      <MenuItem
        label="Remove Silences"
        icon={AudioLines}
        disabled={!currentClip.value?.clip.hasSound}
        run={removeSilences}
      />
    </>
  );
}

export function CutLane(): VNode {
  const cuts = trim.value?.cuts ?? [];
  return (
    <Lane
      name="Cuts"
      icon={Scissors}
      tone="cut"
      spans={cuts.map((cut, index) => ({ ...cut, id: String(index), label: `Cut ${index + 1}` }))}
      retime={(id, span) => withCuts((all) => all.map((cut, index) => (index === Number(id) ? span : cut)))}
      remove={(id) => withCuts((all) => all.toSpliced(Number(id), 1))}
    />
  );
}

export function SpeedSelect(): VNode | null {
  const kept = trim.value;
  if (!kept) return null;
  return (
    <select
      class="clip-speed"
      aria-label="Speed"
      title="Speed of the clip, also in downloads and links"
      value={kept.speed ?? 1}
      onChange={({ currentTarget }) =>
        commit(() => ({ trim: { ...kept, speed: Number(currentTarget.value) } }))
      }
    >
      {SPEEDS.map((speed) => (
        <option key={speed} value={speed}>
          {speed}×
        </option>
      ))}
    </select>
  );
}
