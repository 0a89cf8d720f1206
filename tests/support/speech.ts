// Real human speech: the LibriVox readings in Debian's pocketsphinx-testdata.
import { mkdirSync } from 'node:fs';
import { test } from '@playwright/test';
import { ffmpeg, MICROPHONE } from './user/recording.ts';

const reading = (number, seconds, words) => ({
  file: `/usr/share/pocketsphinx/test/data/librivox/sense_and_sensibility_01_austen_64kb-${number}.wav`,
  seconds,
  words,
});

export const READINGS = {
  youngMan: reading('0880', 3, 'he was not an ill disposed young man'),
  selfish: reading('0890', 5.3, 'unless to be rather cold hearted and rather selfish is to be ill disposed'),
  amiable: reading('0930', 3.3, 'he might even have been made amiable himself'),
};

/** Writes a WAV file of readings and of silences, which are given in seconds, and returns its path. */
export function speechFile(...parts) {
  mkdirSync(test.info().outputDir, { recursive: true });
  const path = test.info().outputPath(`${crypto.randomUUID()}.wav`);
  const inputs = parts.flatMap((part) =>
    part.file ? ['-i', part.file] : ['-f', 'lavfi', '-i', `anullsrc=r=16000:cl=mono:d=${part}`],
  );
  ffmpeg(...inputs, '-filter_complex', `concat=n=${parts.length}:v=0:a=1`, '-ar', '48000', path);
  return path;
}

/** Browser flags for a microphone that hears `parts` each time it is opened. Chromium repeats the last moment, so that is silent. */
export const microphoneHearing = (...parts) => [
  ...MICROPHONE,
  `--use-file-for-fake-audio-capture=${speechFile(...parts, 1)}%noloop`,
];
