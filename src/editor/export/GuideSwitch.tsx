import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { StepSet } from '../../core/capture/capture.ts';
import { changeStepList, loadStepList } from '../../services/store/steps.ts';
import { Checkbox } from '../../ui/components/Checkbox.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { savedStepSet } from '../document/stored.ts';

/** The choice is stored with the steps, so the library and Drive give the same PDF as the editor. */
export function GuideSwitch({ set }: { set: StepSet }): VNode {
  const isGuide = useSignal(false);

  useEffect(() => {
    loadStepList(set.id).then((list) => {
      isGuide.value = list.isGuide === true;
    }, announceFailure);
  }, [set.id, set.revision]);

  async function change(checked: boolean): Promise<void> {
    isGuide.value = checked;
    try {
      await changeStepList(set.id, (list) => ({ ...list, isGuide: checked }));
      await savedStepSet();
    } catch (error) {
      isGuide.value = !checked;
      announceFailure(error);
    }
  }

  return (
    <Checkbox label="Guide: leave out errors and environment" checked={isGuide.value} onChange={change} />
  );
}
