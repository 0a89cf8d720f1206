import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { installWithApt } from './run.js';

/** The Debian package of each program that the tests run. */
const PROGRAMS = {
  convert: 'imagemagick',
  ffmpeg: 'ffmpeg',
  fish: 'fish',
  git: 'git',
  openssl: 'openssl',
  pdftotext: 'poppler-utils',
  screen: 'screen',
  tmux: 'tmux',
  unzip: 'unzip',
  zsh: 'zsh',
};
/** The tests of text and OCR depend on these fonts. Each key is a part of a font's file name. */
const FONTS = {
  DejaVu: 'fonts-dejavu-core',
  DroidSansFallback: 'fonts-droid-fallback',
  Liberation: 'fonts-liberation',
  NotoColorEmoji: 'fonts-noto-color-emoji',
  NotoSansCJK: 'fonts-noto-cjk',
  NotoSansMono: 'fonts-noto-mono',
};
const RECORDED_SPEECH = { '/usr/share/pocketsphinx/test/data': 'pocketsphinx-testdata' };

const missingFrom = (packages, isPresent) =>
  Object.entries(packages).flatMap(([needed, name]) => (isPresent(needed) ? [] : [name]));

/** Installs the programs, fonts and recordings that the tests use, or names them where it has no right to. */
export function installTestPrograms() {
  const fonts = spawnSync('fc-list', { encoding: 'utf8', maxBuffer: Infinity }).stdout ?? '';
  const missing = [
    ...missingFrom(PROGRAMS, (program) => spawnSync('sh', ['-c', `command -v ${program}`]).status === 0),
    ...missingFrom(FONTS, (font) => fonts.includes(font)),
    ...missingFrom(RECORDED_SPEECH, existsSync),
  ];
  if (missing.length === 0 || installWithApt(missing)) return;
  console.warn('Some tests will fail, because programs or fonts are missing. On Debian, this installs them:');
  console.warn(`  sudo apt-get install ${missing.join(' ')}`);
}
