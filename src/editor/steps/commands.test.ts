import '../../../tests/support/headless-editor.ts';
import { beforeEach, expect, test } from 'vitest';
import { appendLog, createStepSet, saveStep } from '../../services/store/steps.ts';

const { chosenId } = await import('./chosen.ts');
const { deleteStep, dropEntry, moveStep, rewordStep, setField } = await import('./commands.ts');
const { canStep, clearHistory, step } = await import('./history.ts');
const { log, redacted, reloadSteps, steps } = await import('./state.ts');

const ORIGIN = { title: 'Shop', url: 'https://a.test/' };
const ENVIRONMENT = { browser: 'Chrome', system: 'Linux', window: { width: 9, height: 9 }, url: ORIGIN.url };
const order = () => steps.value.map(({ id }) => id).join('');
const pressing = (id, at) => ({ id, at, action: { kind: 'press', key: id } });

let setId = '';
beforeEach(async () => {
  setId = crypto.randomUUID();
  await createStepSet(setId, ORIGIN, ENVIRONMENT);
  for (const [at, id] of [...'abc'].entries()) await saveStep(setId, pressing(id, at));
  await appendLog(setId, [{ id: 'entry', at: 1, kind: 'console', level: 'error', text: 'It broke' }]);
  redacted.value = undefined;
  clearHistory();
  await reloadSteps(setId);
});

test('every change to the list and the log is one step of one history', async () => {
  const shown = () => [order(), steps.value[0].sentence, redacted.value.expected, log.value.length];
  const states = [shown()];
  for (const change of [
    () => moveStep('c', () => 0),
    () => rewordStep('c', 'Pay'),
    () => setField('expected', 'A receipt'),
    () => deleteStep('a'),
    () => dropEntry('entry').then(() => reloadSteps(setId)),
  ]) {
    await change();
    states.push(shown());
  }
  expect(states.at(-1)).toEqual(['cb', 'Pay', 'A receipt', 0]);
  for (const state of states.toReversed().slice(1)) {
    await step('undo').then(() => reloadSteps(setId));
    expect(shown()).toEqual(state);
  }
  expect([canStep('undo'), canStep('redo')]).toEqual([false, true]);
});

test('deleting a step chooses its neighbour, and undo keeps a step that was recorded meanwhile', async () => {
  await deleteStep('b');
  expect(chosenId.value).toBe('c');
  await saveStep(setId, pressing('d', 3));
  await step('undo');
  expect([order(), chosenId.value]).toEqual(['abcd', 'b']);
});
