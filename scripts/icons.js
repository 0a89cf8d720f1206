// Draws the PNG icons that Chrome needs from icon.svg.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { requireBrowser } from './browser.js';
import { projectRoot } from './run.js';

const folder = join(projectRoot, 'public', 'icons');
const browser = await chromium.launch({ executablePath: requireBrowser() });
const page = await browser.newPage();
await page.setContent(
  `<body style="margin: 0; display: grid">${readFileSync(join(folder, 'icon.svg'), 'utf8')}`,
);
for (const size of [16, 32, 48, 128]) {
  await page.setViewportSize({ width: size, height: size });
  await page.screenshot({ path: join(folder, `icon-${size}.png`), omitBackground: true });
}
await browser.close();
