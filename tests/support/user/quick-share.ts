import { expect } from '@playwright/test';
import { drag, isOverlayOpen, openOverlay } from './basics.ts';

/** A command that a test fires grants no `activeTab`, so this clicks the icon and leaves the overlay. */
export async function grantAccess(app, page) {
  await openOverlay(app, page);
  await page.keyboard.press('Escape');
  await expect.poll(() => isOverlayOpen(page)).toBe(false);
}

/** Opens the overlay by a command. A tab ignores one while it is still starting or ending another capture. */
export const overlayByCommand = (app, page, command) =>
  expect(async () => {
    await app.command(command);
    await expect.poll(() => isOverlayOpen(page), { timeout: 2000, intervals: [25] }).toBe(true);
  }).toPass();

export async function quickShare(app, page, corners) {
  await grantAccess(app, page);
  await overlayByCommand(app, page, 'quick-share');
  await drag(page, ...corners);
}

/** The toast's shadow root is closed, so it is read as a screen reader would. */
export async function toastOf(page) {
  const cdp = await page.context().newCDPSession(page);
  const named = async (text) =>
    (await cdp.send('Accessibility.getFullAXTree')).nodes.find(({ name }) => name?.value === text);
  return {
    says: (text) => expect.poll(() => named(text), { message: text, timeout: 15_000 }).toBeTruthy(),
    async click(label) {
      const { backendDOMNodeId: backendNodeId } = await named(label);
      const { model } = await cdp.send('DOM.getBoxModel', { backendNodeId });
      await page.mouse.click(model.content[0] + 4, model.content[1] + 4);
    },
  };
}
