import { expect, test } from 'vitest';
import { withoutKeystrokeEchoes } from './keystroke-echoes.ts';

const keystrokes = ['t', 'tu', 'tul'].map((value, index) => ({ at: index * 50, values: [value] }));
const logged = (at: number, text: string) =>
  withoutKeystrokeEchoes({ kind: 'console', id: 'a', level: 'log', at, text }, keystrokes);

test('a short value is masked where it stands alone, and only while the field holds it', () => {
  expect(logged(1, 'got t at last')).toMatchObject({ text: 'got [hidden] at last' });
  expect(logged(120, "tul isn't there")).toMatchObject({ text: "[hidden] isn't there" });
  expect(logged(5000, 'tul')).toMatchObject({ text: 'tul' });
});
