// Drives the built speech worker with recordings from Debian's pocketsphinx-testdata, asterisk-core-sounds-en,
// asterisk-core-sounds-en-g722 and asterisk-moh-opsound-g722.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { test } from '../tests/support/test.ts';
import { reportRatio } from './report.ts';

const SPHINX = '/usr/share/pocketsphinx/test/data';
const PROMPTS = '/usr/share/asterisk/sounds/en_US_f_Allison';
const PROMPT_TEXTS = '/usr/share/doc/asterisk-core-sounds-en/core-sounds-en.txt.gz';
const MUSIC = '/usr/share/asterisk/moh';

const sphinxRecordings = (folder, list) =>
  [...readFileSync(`${SPHINX}/${folder}/${list}`, 'utf8').matchAll(/<s>(.*)<\/s> \((.*)\)/g)].map(
    ([, text, name]) => ({ file: `${SPHINX}/${folder}/${name}.wav`, text }),
  );

/** Every third prompt of 6 to 40 words. Those with digits or signs are left out, as they have no single spelling. */
const telephonePrompts = () =>
  [...String(gunzipSync(readFileSync(PROMPT_TEXTS))).matchAll(/^([\w-]+): ([a-z ,.'?!-]+)$/gim)]
    .map(([, name, text]) => ({ file: `${PROMPTS}/${name}.g722`, text }))
    .filter(({ file, text }) => existsSync(file) && wordsOf(text).length >= 6 && wordsOf(text).length <= 40)
    .filter((_, index) => index % 3 === 0);

const wordsOf = (text) => text.toLowerCase().match(/[\w']+/g) ?? [];

/** The fewest words to change, add or drop to get from one list to the other. */
function editDistance(said, written) {
  let row = Array.from({ length: written.length + 1 }, (_, index) => index);
  for (const word of said) {
    const next = [row[0] + 1];
    for (const [index, other] of written.entries())
      next.push(Math.min(next[index] + 1, row[index + 1] + 1, row[index] + Number(word !== other)));
    row = next;
  }
  return row.at(-1);
}

/** Returns a function that takes ffmpeg's input options, and gives the words in that sound with the time taken. */
async function startRecognizer(app) {
  const script = readdirSync('dist/assets').find(
    (name) => name.endsWith('.js') && readFileSync(`dist/assets/${name}`, 'utf8').includes('silero_vad'),
  );
  const page = await app.open(app.url('src/library/index.html'));
  const worker = await page.evaluateHandle((url) => new Worker(url, { type: 'module' }), `/assets/${script}`);
  const run = (type, base64 = '') =>
    worker.evaluate(
      async (worker, { type, base64 }) => {
        const samples = new Float32Array(Uint8Array.fromBase64(base64).buffer);
        const start = performance.now();
        worker.postMessage({ type, samples });
        const { data } = await new Promise((resolve) => worker.addEventListener('message', resolve));
        if (data.error) throw new Error(data.error);
        return { text: data.result, time: performance.now() - start, length: samples.length / 16 };
      },
      { type, base64 },
    );
  console.log(`Loading the speech models: ${(await run('load')).time.toFixed(0)} ms`);
  return (...input) => {
    const options = ['-v', 'error', ...input, '-ar', '16000', '-ac', '1', '-f', 'f32le', '-'];
    return run('recognize', execFileSync('ffmpeg', options, { maxBuffer: 1e8 }).toString('base64'));
  };
}

test('speech accuracy and speed', async ({ app }) => {
  const recognize = await startRecognizer(app);
  const sets = {
    'LibriVox readings': sphinxRecordings('librivox', 'transcription'),
    'Playing cards': sphinxRecordings('cards', 'cards.transcription'),
    'Telephone prompts': telephonePrompts(),
  };
  let [time, length] = [0, 0];
  for (const [name, recordings] of Object.entries(sets)) {
    let [wrong, total] = [0, 0];
    for (const { file, text } of recordings) {
      const heard = await recognize('-i', file);
      wrong += editDistance(wordsOf(text), wordsOf(heard.text));
      total += wordsOf(text).length;
      time += heard.time;
      length += heard.length;
    }
    console.log(`${name}: ${wrong} of ${total} words wrong, ${((100 * wrong) / total).toFixed(1)}%`);
  }
  reportRatio('Recognising speech, against its length', time, length, 0.25);
});

test('words invented for sound that is not speech', async ({ app }) => {
  const recognize = await startRecognizer(app);
  const sources = ['anullsrc', 'sine=440', 'sine=300:beep_factor=4', 'anoisesrc=c=pink:seed=1'];
  const inputs = [
    ...sources.map((source) => ['-f', 'lavfi', '-i', source, '-t', '10']),
    ...readdirSync(MUSIC).map((name) => ['-i', `${MUSIC}/${name}`, '-t', '60']),
  ];
  let invented = 0;
  for (const input of inputs) invented += wordsOf((await recognize(...input)).text).length;
  console.log(`Silence, tones, noise and music: ${invented} words in ${inputs.length} sounds`);
});
