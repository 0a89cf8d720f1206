import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildContext } from '../assistant/context/context.ts';
import { conversationMarkdown } from '../assistant/conversation-markdown.ts';
import { newCapture, withEditsApplied } from '../capture/capture.ts';
import { fileName } from '../export/file-name.ts';
import { corners, grow } from '../geometry/geometry.ts';
import { parseCustomPatterns } from '../secrets/custom-patterns.ts';
import { exposedSecrets } from '../secrets/locate.ts';
import { DEFAULT_STYLE } from '../shapes/shape.ts';
import { withoutHiddenParts } from './permanent-edits.ts';
import { redactWithSecrets } from './secrets.ts';
import { redact } from './view.ts';

const MARKER = 'Zanzibar';
const WORD = { x: 100, y: 100, width: 56, height: 16 };

const shape = (kind, points, style = {}, text = undefined) => ({
  id: `${kind} ${JSON.stringify(points)}`,
  kind,
  points: points.map((point) => (Array.isArray(point) ? { x: point[0], y: point[1] } : point)),
  style: { ...DEFAULT_STYLE, ...style },
  text,
});
const zigzag = ({ x, y, width, height }, pitch) =>
  Array.from({ length: Math.ceil(width / pitch) + 1 }, (_, turn) => [
    x + turn * pitch,
    y + (turn % 2) * height,
  ]);

/** A capture that has the marker in its picture, title, address, requests, a selector and an earlier exchange. */
function planted(word, edits) {
  const capture = newCapture(
    'a',
    { id: 'a', width: 600, height: 400, scale: 1 },
    { title: `Invoice for ${MARKER}`, url: `https://${MARKER.toLowerCase()}.shop.test/${MARKER}/pay` },
  );
  const pageText = {
    fragments: [
      { x: 10, y: 10, width: 50, height: 16, text: 'Invoice', lead: '\n' },
      { ...word, text: MARKER, lead: '\n' },
    ],
    unread: [],
    elements: [{ x: 0, y: 0, width: 70, height: 40, selector: `#${MARKER}-heading`, styles: 'color: red' }],
    page: { viewport: '600 × 400', failedRequests: [{ url: `https://shop.test/${MARKER}`, status: 500 }] },
  };
  const { exposure } = redact({ capture, pageText });
  const exchanges = [{ question: `Who is ${MARKER}?`, answer: `${MARKER} pays.`, exposure }];
  const gaps = [{ kind: 'page-failed', detail: `${MARKER} did not answer.` }];
  return { capture: { ...capture, gaps, ...edits }, pageText, exchanges };
}

/** The same as a clip, in which the marker is also said. */
const spoken = (stored) => ({
  ...stored,
  capture: { ...stored.capture, kind: 'clip', clip: { duration: 2, hasSound: true } },
  transcript: { lines: [{ start: 0, end: 1, text: `Call ${MARKER}` }], heardUntil: 2 },
});

/** Every public getter of the view, so that a part which is added later is searched too, and what the exits make of it. */
function allThatLeaves(stored) {
  const view = redact(stored);
  const getters = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(view)))
    .filter(([name, { get }]) => get && !(name === 'listing' && stored.capture.crop))
    .map(([name]) => view[name]);
  const context = buildContext(redactWithSecrets(stored, parseCustomPatterns('')), {
    browser: '',
    withheld: [],
  });
  return JSON.stringify([
    view,
    getters,
    context,
    conversationMarkdown(view),
    fileName(view, 'png', '{title} {host}'),
  ]);
}

const anyWord = fc.record({
  x: fc.integer({ min: 100, max: 400 }),
  y: fc.integer({ min: 100, max: 300 }),
  width: fc.integer({ min: 48, max: 120 }),
  height: fc.integer({ min: 14, max: 32 }),
});
const HIDINGS = {
  blur: (box) => ({ shapes: [shape('blur', corners(box))] }),
  crop: ({ y }) => ({ crop: { x: 0, y: 0, width: 600, height: y } }),
  rectangle: (box) => ({ shapes: [shape('rectangle', corners(box), { filled: true })] }),
  halfRectangle: (box) => ({
    shapes: [shape('rectangle', corners({ ...box, width: box.width / 2 }), { filled: true })],
  }),
  ellipse: (box) => ({ shapes: [shape('ellipse', corners(box), { filled: true })] }),
  label: (box) => ({ shapes: [shape('text', corners(box), { filled: true }, 'Customer')] }),
  scribble: (box) => ({ shapes: [shape('pen', zigzag(box, 4))] }),
  strokes: ({ x, y, width, height }) => ({
    shapes: Array.from({ length: Math.ceil(height / 5) + 1 }, (_, row) =>
      shape('pen', [
        [x, y + row * 5],
        [x + width, y + row * 5],
      ]),
    ),
  }),
};

test('a word that is hidden in any way is in nothing that leaves, before and after edits are made permanent', () => {
  fc.assert(
    fc.property(
      anyWord,
      fc.constantFrom(...Object.keys(HIDINGS)),
      fc.nat(8),
      fc.boolean(),
      (word, how, margin, isSpoken) => {
        expect(allThatLeaves(planted(word, {})).match(/zanzibar/gi).length).toBeGreaterThan(10);
        const edits = HIDINGS[how](grow(word, margin));
        const pointer = shape('ellipse', [
          [0, 0],
          [70, 40],
        ]);
        const picture = planted(word, { ...edits, shapes: [pointer, ...(edits.shapes ?? [])] });
        const stored = isSpoken ? spoken(picture) : picture;
        expect(redact(stored).transcript.map(({ text }) => text)).toEqual(isSpoken ? ['Call [hidden]'] : []);
        const flattened = withEditsApplied(stored.capture, 'b');
        for (const state of [stored, { capture: flattened, ...withoutHiddenParts(stored, flattened) }]) {
          expect(allThatLeaves(state)).not.toMatch(/zanzibar/i);
          expect(redact(state).text).toBe('Invoice');
        }
      },
    ),
  );
});

test.each([
  [
    'a highlight',
    shape(
      'highlight',
      [
        [90, 108],
        [170, 108],
      ],
      { width: 8 },
    ),
  ],
  [
    'an outline along it',
    shape('rectangle', [
      [60, 108],
      [200, 160],
    ]),
  ],
  [
    'a thick outline across it',
    shape(
      'ellipse',
      [
        [128, 60],
        [300, 160],
      ],
      { width: 8 },
    ),
  ],
  [
    'an arrow along it',
    shape('arrow', [
      [20, 108],
      [150, 108],
    ]),
  ],
  [
    'a thick arrow across it',
    shape(
      'arrow',
      [
        [128, 20],
        [128, 112],
      ],
      { width: 8 },
    ),
  ],
  [
    'a line that strikes it out',
    shape('line', [
      [90, 108],
      [170, 108],
    ]),
  ],
  [
    'a pen stroke along it',
    shape('pen', [
      [90, 108],
      [170, 109],
    ]),
  ],
  [
    'a thick pen stroke across it',
    shape(
      'pen',
      [
        [110, 60],
        [140, 160],
      ],
      { width: 8 },
    ),
  ],
  ['a label without a ground', shape('text', corners(WORD), {}, 'Here')],
  ['a step beside it', shape('step', [[82, 108]])],
])('%s hides nothing, and withholds no answer', (_, mark) => {
  const view = redact(planted(WORD, { shapes: [mark] }));
  expect([view.text, view.exchanges[0].answer]).toEqual([`Invoice\n${MARKER}`, `${MARKER} pays.`]);
});

test('a label that is covered over is not described to a model', () => {
  const box = { x: 200, y: 200, width: 110, height: 37 };
  const label = shape('text', corners(box), {}, 'swordfish');
  const labelsOf = (...shapes) => redact(planted(WORD, { shapes })).marks.flatMap((mark) => mark.label ?? []);
  expect(labelsOf(label)).toEqual(['swordfish']);
  for (const how of ['blur', 'rectangle', 'halfRectangle', 'scribble'])
    expect(labelsOf(label, ...HIDINGS[how](box).shapes)).toEqual([]);
});

test('where the text is not known, any patch of ink withholds earlier answers', () => {
  const withheldBy = (shapes) => {
    const stored = planted(WORD, { shapes, kind: 'clip', clip: { duration: 1, hasSound: false } });
    const pageText = { fragments: [], unread: [] };
    return redact({ ...stored, pageText }).withholds(stored.exchanges[0]);
  };
  expect([HIDINGS.label, HIDINGS.scribble].map((hide) => withheldBy(hide(WORD).shapes))).toEqual([
    true,
    true,
  ]);
  expect(
    withheldBy([
      shape('pen', [
        [0, 0],
        [200, 200],
      ]),
    ]),
  ).toBe(false);
});

test('a secret counts as hidden only when a fill covers all of it', () => {
  const secrets = [{ kind: 'email', fragments: [{ ...WORD, text: MARKER }] }];
  const exposedUnder = (how) => exposedSecrets(planted(WORD, HIDINGS[how](WORD)).capture, secrets).length;
  expect([exposedUnder('rectangle'), exposedUnder('halfRectangle')]).toEqual([0, 1]);
});
