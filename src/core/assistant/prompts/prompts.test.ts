import fc from 'fast-check';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { codingPrompt } from './coding-prompt.ts';
import { issueAddress, withLink } from './github-issue.ts';
import { askModes } from './modes.ts';
import { asksToPoint, readBoxes } from './point.ts';
import { tilesOf } from './tiles.ts';

const area = { x: 100, y: 50, width: 400, height: 200 };

test('boxes are [ymin, xmin, ymax, xmax] across the picture that the model saw', () => {
  const below = { ...area, y: 250 };
  const answer =
    '```json\n[{"box_2d":[500,250,1200,0],"picture":1},{"box_2d":[0,0,9,9],"picture":7},{"box_2d":[0,0,9,9]}]\n```';
  expect(readBoxes(answer, 'Hide the faces', [area, below])).toEqual({
    boxes: [{ box: { x: 100, y: 350, width: 100, height: 100 }, label: '', hides: true }],
    unplaced: 2,
  });
  for (const bad of ['Sure!', '{"boxes":[{"box_2d":[1,2]}]}', 'null'])
    expect(readBoxes(bad, '', [area])).toBeUndefined();
});

test('tiles cover every row, and stay near square', () => {
  fc.assert(
    fc.property(fc.integer({ min: 300, max: 2300 }), fc.integer({ min: 1, max: 65_000 }), (width, height) => {
      let reached = 7;
      for (const tile of tilesOf({ x: 0, y: 7, width, height })) {
        expect(tile.y).toBeLessThanOrEqual(reached);
        expect(tile.height).toBeLessThanOrEqual(Math.max(2400, 2 * width));
        reached = tile.y + tile.height;
      }
      expect(reached).toBe(7 + height);
    }),
  );
});

test('a page’s text stays text in a template', () => {
  const hostile = fc.string({
    unit: fc.constantFrom('`', '```', '\n', '# ', '<img src=x>', '![a](b)', ' ', 'x'),
  });
  fc.assert(
    fc.property(hostile, (text) => {
      const html = marked.parse(
        codingPrompt.template('Fix it', { text, page: { title: text, browser: 'Chrome' } }),
      );
      expect(html).not.toMatch(/<img|<h1/);
    }),
  );
});

test('a GitHub issue keeps its title and link, and fits in an address', () => {
  const report = withLink(`# Total & tax #1\n\n${'é'.repeat(9000)}`, 'https://drive.test/a');
  for (const repository of ['team/app', 'https://github.com/team/app.git', 'github.com/team/app/issues']) {
    const address = issueAddress(repository, report);
    const { origin, pathname, searchParams } = new URL(address);
    expect([origin + pathname, searchParams.get('title'), address.length <= 8000]).toEqual([
      'https://github.com/team/app/issues/new',
      'Total & tax #1',
      true,
    ]);
    expect(searchParams.get('body')).toMatch(/^Capture: <https:\/\/drive.test\/a>.*Cut to fit/s);
  }
  for (const bad of ['', 'app', 'team/..', 'javascript:alert(1)//a/b'])
    expect(issueAddress(bad, report)).toBeUndefined();
});

test('an own mode never takes a built-in one’s name', () => {
  const ownModes = [
    { name: 'Ask', instructions: 'a' },
    { name: '', instructions: 'b' },
  ];
  expect(
    askModes({ ownModes })
      .slice(6)
      .map(({ name }) => name),
  ).toEqual(['Ask (own)']);
});

test('only a plain request to mark or hide something is taken as Point', () => {
  const requests = [
    'Mark the button that does not work',
    'please blur all the names',
    'Hide emails and phone numbers',
    'circle errors',
    'hide Jane Doe and ana@example.com.',
    'Point to where the total is wrong',
  ];
  const questions = [
    'Mark as read is greyed out, why?',
    'Hide button does nothing',
    'Hide the sidebar doesn’t work',
    'Circle CI build failed',
    'Blur effect flickers',
    'Mark the error and explain it',
  ];
  expect([...requests, ...questions].filter(asksToPoint)).toEqual(requests);
});
