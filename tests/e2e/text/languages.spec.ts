import { expect, test } from '../../support/test.ts';
import { pictureOfLines } from '../../support/translations.ts';
import { button, copiedText, openImage, openSettings } from '../../support/user/basics.ts';

const SAMPLES = {
  de: ['Die Größe der Datei ist für diesen Ordner nicht zulässig.', 'Bitte wählen Sie eine andere aus.'],
  es: ['El tamaño del archivo es mayor que el máximo.', 'Puede elegir una versión más pequeña.'],
  it: ['Una cartella con quel nome esiste già', 'Il nome non può terminare con uno spazio'],
  ja: ['ファイルを保存できませんでした。', '設定を確認してください。'],
  zh: ['无法保存这个文件', '请检查网络设置'],
  ko: ['Google Drive에 파일을 저장할 수 없습니다', '설정을 확인한 다음 다시 시도하십시오'],
};

test('OCR finds the language of an opened picture by itself', async ({ app, site }) => {
  // Each language loads a model of its own.
  test.slow();
  for (const [language, lines] of Object.entries(SAMPLES)) {
    const editor = await openImage(app, await pictureOfLines(app, site, lines, language));
    expect.soft(await copiedText(app, editor)).toBe(lines.join('\n'));
    await expect.soft(editor.getByText('hard to read')).toBeHidden();
    await editor.close();
  }
});

test('a bad reading says so, and a change of the setting reads the picture again', async ({ app, site }) => {
  const settings = await openSettings(app);
  const language = settings.getByLabel('Language of text in pictures');
  await language.selectOption('English');
  const editor = await openImage(app, await pictureOfLines(app, site, SAMPLES.ja, 'ja'));
  await button(editor, 'Copy Text').click();
  await expect(editor.getByText('hard to read, so it may be wrong')).toBeVisible({ timeout: 30_000 });
  await button(editor, 'Hide Secrets').click();
  await expect(editor.getByText(/hard to read\. .*Look it over/)).toBeVisible();

  await settings.bringToFront();
  await language.selectOption('Japanese');
  expect(await copiedText(app, editor)).toBe(SAMPLES.ja.join('\n'));
});
