import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyRect, anyShape } from '../../../tests/support/arbitraries.ts';
import { newCapture } from './capture.ts';
import { readCapture } from './read-capture.ts';

const blank = newCapture('id', { id: 'id', width: 9, height: 9, scale: 2 }, { title: 'A', url: '' });

test('a stored capture reads back whole', () => {
  fc.assert(
    fc.property(fc.array(anyShape()), fc.option(anyRect()), (shapes, crop) => {
      expect(readCapture(structuredClone({ ...blank, shapes, crop }))).toEqual({ ...blank, shapes, crop });
    }),
  );
});

test('a record that cannot be read says why, rather than opening without a blur', () => {
  expect(() => readCapture({ ...blank, version: 99 })).toThrow(/newer version/);
  expect(() => readCapture({ ...blank, shapes: [{ id: 'a', kind: 'unknown' }] })).toThrow(
    /damaged \(shapes\.0\.kind\)/,
  );
  expect(() => readCapture(null)).toThrow(/damaged/);
});
