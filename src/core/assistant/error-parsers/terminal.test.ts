import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { recogniseTerminal } from './terminal.ts';

// The first sample is a real bash session. The others are made up.
test.each([
  [
    readFileSync('tests/fixtures/terminal-output/bash-session.txt', 'utf8'),
    'cat cart.js',
    '/home/dev/shop',
    'main',
  ],
  ['(.venv) dev@box:~/my shop (fix/tax)$ pytest -x', 'pytest -x', '~/my shop', 'fix/tax'],
  ['[hidden]:~/shop$ make', 'make', '~/shop', undefined],
  ['dev@box:~/a (main)$ cd ../b\ndev@box:~/b$', 'cd ../b', '~/b', undefined],
  ['[dev@box shop]$ make', 'make', 'shop', undefined],
  ['dev@Laptop shop % npm test', 'npm test', 'shop', undefined],
  ['Laptop:shop dev$ ls', 'ls', 'shop', undefined],
  [
    '➜  shop git:(main) ✗ npm run dev\n  ➜  Local: http://localhost:5173/\n  ➜  press h',
    'npm run dev',
    'shop',
    'main',
  ],
  ['> shop git:(main) X xargs ls', 'xargs ls', 'shop', 'main'],
  ['➜  ~ ls', 'ls', '~', undefined],
  [
    'shop on \ue0a0 main [!?] is 📦 v1.0.0 via ⬢ v20.1.0\n❯ just test\n ❯ tests/a.test.js:3:16',
    'just test',
    'shop',
    'main',
  ],
  ['shop on } main [!] via @ v20.1.0\n> npm test', 'npm test', 'shop', 'main'],
  ['shop on main\n❯ git push', 'git push', 'shop', 'main'],
  ['dev@PC MINGW64 /c/my shop (main|MERGING)\n$ code .', 'code .', '/c/my shop', 'main'],
  ['PS C:\\My Shop> npm test > out.txt\nPS C:\\My Shop>', 'npm test > out.txt', 'C:\\My Shop', undefined],
  ['PS C:\\shop [main ≡ +0 ~1 -0]> dir', 'dir', 'C:\\shop', 'main'],
  ['C:\\Users\\[hidden]\\shop>npm test', 'npm test', 'C:\\Users\\[hidden]\\shop', undefined],
  ['7 $ npm ci\n8 added 3 packages', 'npm ci', undefined, undefined],
  ['On branch main\nnothing to commit', undefined, undefined, 'main'],
])('%s', (text, command, folder, branch) => {
  expect(recogniseTerminal(text)).toEqual({ command, folder, branch });
});

test.each([
  '$ 20 a month',
  '% of users',
  'Posted on Monday\n> make it so',
  'Write to dev@example.com: $5',
  '➜ Read more',
  '$ = jQuery',
])('no terminal in %s', (text) => {
  expect(recogniseTerminal(text)).toBeUndefined();
});
