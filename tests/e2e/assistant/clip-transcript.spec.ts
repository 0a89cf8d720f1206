import { readFileSync } from 'node:fs';
import { serveOnLoopback } from '../../fakes/loopback.ts';
import { createOllamaStandIn } from '../../fakes/ollama.ts';
import { importClip } from '../../fixtures/made-clip.ts';
import { READINGS, speechFile } from '../../support/speech.ts';
import { test as base, expect } from '../../support/test.ts';
import { lastEntry, sendIn } from '../../support/user/assistant.ts';
import { button } from '../../support/user/basics.ts';
import { ffmpeg } from '../../support/user/recording.ts';

const test = base.extend({
  ollama: async ({}, use) => {
    const standIn = await serveOnLoopback(createOllamaStandIn());
    await use(standIn);
    standIn.close();
  },
});

test('a template and Ollama get what is said in a clip, unless it is switched off or muted', async ({
  app,
  ollama,
}) => {
  const path = test.info().outputPath('spoken.webm');
  const sound = speechFile(1.5, READINGS.youngMan, 0.5);
  ffmpeg(
    '-i',
    sound,
    '-f',
    'lavfi',
    '-i',
    'color=gray:s=322x200:r=5:d=5,scale=321:200',
    '-c:v',
    'libvpx',
    path,
  );
  const { editor } = await importClip(app, readFileSync(path), 5);
  async function askAndWait(mode, question) {
    await sendIn(editor, mode, question);
    await expect(lastEntry(editor)).toHaveAttribute('aria-busy', 'false', { timeout: 40_000 });
  }
  await button(editor, 'Ask Gemini').click();
  await askAndWait('Bug report', 'It is grey');
  await expect(lastEntry(editor)).toContainText(/Said in the recording.*\[0+:01\] .*young man/is);

  ollama.origins.push(`chrome-extension://${app.id}`);
  await editor.evaluate(
    (otherUrl) =>
      chrome.storage.local.set({ assistantProvider: 'other', otherModel: 'qwen3-vl:8b', otherUrl }),
    ollama.url,
  );
  await askAndWait('Ask', 'What do I say?');
  expect(ollama.requests[0].text).toMatch(/"transcript": .*young man/i);
  await expect(lastEntry(editor)).toContainText('a transcript in place of its sound');

  await button(editor, 'What Is Sent').click();
  const sent = editor.getByRole('region', { name: 'Text that is sent' });
  await expect(sent).toContainText('young man');
  await editor.getByRole('checkbox', { name: 'Transcript of the clip' }).uncheck();
  await expect(sent).not.toContainText('young man');
  await editor.getByRole('checkbox', { name: 'Transcript of the clip' }).check();
  await editor.keyboard.press('Escape');

  await button(editor, 'Mute').click();
  await askAndWait('Ask', 'And now?');
  expect(JSON.stringify(ollama.requests[1].text)).not.toMatch(/young man/i);
});
