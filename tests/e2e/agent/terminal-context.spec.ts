import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { expect } from '../../support/test.ts';
import { test } from '../../support/user/agent.ts';
import { askIn, lastEntry, sendIn } from '../../support/user/assistant.ts';
import { button, captureRegion, clipboardText, draw } from '../../support/user/basics.ts';

const TOKEN = ['ghp', 'aB3dE5gH7jK9mN1pQ2sT4vW6yZ8cF0hJ2lM4'].join('_');
const FAILING = `sh -c 'exit 3' "two  spaces" Zanzibar ${TOKEN}`;

function typeInBash(env, ...lines) {
  const hook = `eval "$('${process.execPath}' '${resolve('scripts/command.js')}' hook bash)"`;
  execFileSync('bash', ['--norc', '-i'], {
    env: { ...env, PATH: process.env.PATH },
    cwd: env.HOME,
    input: `${[hook, ...lines].join('\n')}\n`,
    stdio: 'pipe',
  });
}

test('Terminal is off at first, says what it lacks, and then gives the exact command, masked', async ({
  companion,
  site,
}) => {
  const app = await companion.startBrowser();
  const page = await app.open(site.add('<p style="position: absolute; left: 100px; top: 90px">Zanzibar</p>'));
  const editor = await captureRegion(app, page);
  await draw(editor, 'Blur', [30, 40], [200, 110]);
  await button(editor, 'Ask Gemini').click();
  const terminal = editor.getByRole('checkbox', { name: 'Terminal', exact: true });
  const sent = editor.getByRole('region', { name: 'Text that is sent' });

  await askIn(editor, 'Prompt', 'Before');
  await button(editor, 'What Is Sent').click();
  await expect(terminal).not.toBeChecked();
  await terminal.check();
  await expect(editor.getByRole('dialog')).toContainText('screenshot-capture-pro connect');
  await editor.keyboard.press('Escape');
  companion.connect();
  await sendIn(editor, 'Prompt', 'No hook');
  await expect(lastEntry(editor)).toContainText('No shell has noted a command yet');

  typeInBash(companion.env, 'true', FAILING, ' exit 0');
  await sendIn(editor, 'Prompt', 'Fix it');
  await expect
    .poll(() => clipboardText(app, editor))
    .toMatch(/^Fix it.*my home`, exit code 3:\n```text\nsh -c 'exit 3' "two {2}spaces" \[hidden\] \[/s);
  expect(await clipboardText(app, editor)).not.toMatch(/ghp_|Zanzibar/);

  await button(editor, 'What Is Sent').click();
  await expect(sent).toContainText('"exitCode": 3');
  await terminal.uncheck();
  await expect(sent).not.toContainText('exit 3');
  await editor.keyboard.press('Escape');
  await sendIn(editor, 'Prompt', 'Switched off');
  await expect.poll(() => clipboardText(app, editor)).toMatch(/^Switched off(?!.*exit 3)/s);
});
