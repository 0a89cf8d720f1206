// The recording bar is in a closed shadow root, so it is found as a screen reader finds it.
import { expect } from '@playwright/test';

export async function barOf(page) {
  const session = await page.context().newCDPSession(page);
  const nodes = async () => (await session.send('Accessibility.getFullAXTree')).nodes;
  const find = async (name) =>
    (await nodes()).find((node) => node.role?.value === 'button' && node.name?.value === name);
  const has = async (name) => (await find(name)) !== undefined;

  async function placeOf(name) {
    await expect.poll(() => has(name), { message: `the bar has ${name}`, timeout: 15_000 }).toBe(true);
    const backendNodeId = (await find(name)).backendDOMNodeId;
    const { border } = (await session.send('DOM.getBoxModel', { backendNodeId })).model;
    return [(border[0] + border[4]) / 2, (border[1] + border[5]) / 2];
  }

  async function secondsRecorded() {
    const clock = (await nodes()).map((node) => node.name?.value).find((text) => /^\d+:\d\d$/.test(text));
    const [minutes, seconds] = clock.split(':').map(Number);
    return minutes * 60 + seconds;
  }

  return {
    placeOf,
    /** Waits until the clip holds a whole second of the page as it is. The clock's next tick may come at once. */
    async untilSceneRecorded() {
      const start = await secondsRecorded();
      await expect.poll(secondsRecorded, { intervals: [100] }).toBeGreaterThanOrEqual(start + 2);
    },
    press: async (name) => page.mouse.click(...(await placeOf(name))),
    untilGone: () => expect.poll(() => has('Stop Recording')).toBe(false),
    untilSays: (text) =>
      expect
        .poll(async () => (await nodes()).map((node) => node.name?.value), {
          intervals: [100],
          timeout: 15_000,
        })
        .toContainEqual(expect.stringMatching(text)),
  };
}
