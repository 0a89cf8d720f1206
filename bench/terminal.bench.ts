import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';
import { median, reportMilliseconds, reportRatio } from './report.ts';

const COMMAND = fileURLToPath(new URL('../scripts/command.js', import.meta.url));
const PROMPTS = 100;
const SHELLS = { bash: ['--norc'], zsh: ['-f'] };

let home = '';
let env = {};
test.beforeAll(() => {
  home = mkdtempSync(join(tmpdir(), 'terminal-bench-'));
  mkdirSync(join(home, '.local/share/fish/generated_completions'), { recursive: true });
  // This is Debian's HISTCONTROL, under which the hook for bash has the most to do.
  env = { PATH: process.env.PATH, HOME: home, TERM: 'xterm', HISTCONTROL: 'ignoreboth' };
});
test.afterAll(() => rmSync(home, { recursive: true, force: true }));

function millisecondsOf(program, args, input) {
  const start = performance.now();
  expect(spawnSync(program, args, { env, input }).status).toBe(0);
  return performance.now() - start;
}

for (const [shell, flags] of Object.entries(SHELLS)) {
  test(`the hook for ${shell}`, () => {
    writeFileSync(join(home, 'hook'), execFileSync(process.execPath, [COMMAND, 'hook', shell], { env }));
    const commands = Array.from({ length: PROMPTS }, (_, index) => `true ${index}\n`).join('');
    // `script` gives the shell a terminal.
    const session = (first) =>
      millisecondsOf(
        'script',
        ['-qec', [shell, ...flags].join(' '), '/dev/null'],
        `${first}\n${commands}exit\n`,
      );
    const added = Array.from({ length: 5 }, () => session('source ~/hook') - session('true'));
    reportMilliseconds(`Added to a prompt of ${shell}`, median(added) / PROMPTS, 5);
  });
}

// Fish redraws at every key, which would drown the hook's share, so its events are raised directly.
test('the hook for fish', () => {
  const hook = execFileSync(process.execPath, [COMMAND, 'hook', 'fish'], { env });
  const loop = `for n in (seq ${PROMPTS}); emit fish_preexec "true $n"; emit fish_postexec "true $n"; end`;
  const session = (first) => millisecondsOf('fish', ['--no-config', '-ic', `${first}\n${loop}`]);
  const added = Array.from(
    { length: 5 },
    () => session(`set -e fish_private_mode\n${hook}`) - session('true'),
  );
  reportMilliseconds('Added to a prompt of fish', median(added) / PROMPTS, 5);
});

test('prompt with no model', () => {
  const output = readFileSync(new URL('../tests/fixtures/terminal-output/vitest.txt', import.meta.url));
  const rounds = Array.from({ length: 21 }, () => [
    millisecondsOf(process.execPath, [COMMAND, 'prompt', 'fix', 'it'], output),
    millisecondsOf(process.execPath, ['-e', '']),
  ]);
  const [ours, bare] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
  reportRatio('prompt, against a bare Node start', ours, bare, 3);
});
