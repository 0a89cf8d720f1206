import { expect, test, vi } from 'vitest';
import { inject } from './inject.ts';

test('a page that has not yet heard of the click is tried again, and one that Chrome closes to us is not', async () => {
  const executeScript = vi
    .fn()
    .mockRejectedValueOnce(new Error('Cannot access contents of the page. Extension manifest must…'));
  vi.stubGlobal('chrome', { scripting: { executeScript } });
  await inject(1, 'selector.js');
  expect(executeScript).toHaveBeenCalledTimes(2);

  executeScript.mockRejectedValue(new Error('Cannot access a chrome:// URL'));
  await expect(inject(1, 'selector.js')).rejects.toThrow('chrome://');
  expect(executeScript).toHaveBeenCalledTimes(3);
});
