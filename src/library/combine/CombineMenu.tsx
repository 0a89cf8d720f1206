import { Columns2, Combine, Grid2x2, Rows2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { type ArrangementStyle, DEFAULT_ARRANGEMENT, LAYOUTS } from '../../core/combine/arrangement.ts';
import { Menu, MenuItem } from '../../ui/components/Menu.tsx';

const ICONS = { row: Columns2, column: Rows2, grid: Grid2x2 };

async function combineItems(ids: readonly string[], layout: ArrangementStyle['layout']): Promise<void> {
  if (ids.length < 2) throw new Error('Tick at least two pictures to combine.');
  const [{ loadPiece }, { openCombination }] = await Promise.all([
    import('../../services/combine/combine.ts'),
    import('../../ui/actions/open-combination.ts'),
  ]);
  await openCombination(await Promise.all(ids.map(loadPiece)), { ...DEFAULT_ARRANGEMENT, layout });
}

/** `ids` are in the order in which they were ticked. */
export function CombineMenu({ ids }: { ids: readonly string[] }): VNode {
  return (
    <Menu label="Combine" icon={Combine}>
      {Object.entries(LAYOUTS).map(([label, layout]) => (
        <MenuItem key={layout} label={label} icon={ICONS[layout]} run={() => combineItems(ids, layout)} />
      ))}
    </Menu>
  );
}
