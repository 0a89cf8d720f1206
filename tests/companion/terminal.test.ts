// The built command, in real shells, tmux and screen. Every model is a stand-in on loopback.
import { execFile, execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { readTerminalNotes } from '../../src/companion/hook/notes.ts';
import { createGeminiStandIn } from '../fakes/google/gemini.ts';
import { serveOnLoopback } from '../fakes/loopback.ts';
import { createOllamaStandIn, delta, failure } from '../fakes/ollama.ts';

const TOKEN = `ghp_${'a1B2c3'.repeat(6)}`;
const TSC_ERROR = "src/a.ts(3,7): error TS2322: Type 'string' is not assignable to type 'number'.";
const root = mkdtempSync(join(tmpdir(), 'terminal-'));
const WAIT = { timeout: 20_000 };
let [home, env, gemini, ollama, stopPane] = [];

beforeAll(async () => {
  await build({
    configFile: 'vite.companion.config.ts',
    build: { outDir: join(root, 'bin'), emptyOutDir: true },
  });
  writeFileSync(join(root, 'bin/package.json'), '{"type":"module"}');
  writeFileSync(
    join(root, 'bin/screenshot-capture-pro'),
    `#!${process.execPath}\nimport('./main.js').then((main) => main.runCommand(process.argv[2], process.argv.slice(3)));`,
    { mode: 0o755 },
  );
});
afterAll(() => rmSync(root, { recursive: true, force: true }));

beforeEach(async () => {
  home = mkdtempSync(join(root, "it's a $home "));
  gemini = await serveOnLoopback(createGeminiStandIn());
  ollama = await serveOnLoopback(createOllamaStandIn());
  env = {
    PATH: `${join(root, 'bin')}:${process.env.PATH}`,
    HOME: home,
    LANG: 'C.UTF-8',
    TERM: 'xterm',
    XDG_STATE_HOME: join(home, 'state'),
    SCREENDIR: join(root, 'screens'),
    GEMINI_API_KEY: gemini.key,
    GOOGLE_GEMINI_BASE_URL: gemini.url,
    OLLAMA_HOST: ollama.url,
  };
  vi.stubEnv('XDG_STATE_HOME', env.XDG_STATE_HOME);
});
afterEach(() => {
  stopPane?.();
  stopPane = undefined;
  gemini.close();
  ollama.close();
});

const runSync = (program, ...args) => execFileSync(program, args, { env, cwd: home, encoding: 'utf8' });
const read = (name) => (existsSync(join(home, name)) ? readFileSync(join(home, name), 'utf8') : '');
const sh = (line) =>
  new Promise((resolve) => {
    execFile('sh', ['-c', line], { env, cwd: home }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    ).stdin.end();
  });

/** Each start-up file has a prompt hook of its own, which logs the exit codes that it sees. */
const START_UP = {
  bash: [
    '.bashrc',
    `PS1='me> '; HISTCONTROL=ignoreboth; set -uC; PROMPT_COMMAND='echo $? >> ~/seen'\neval "$(screenshot-capture-pro hook bash)"`,
  ],
  zsh: [
    '.zshrc',
    `PS1='me> '; setopt nounset noclobber appendcreate; mine() { echo $? >> ~/seen }\neval "$(screenshot-capture-pro hook zsh)"\nprecmd_functions+=(mine)`,
  ],
  fish: [
    '.config/fish/config.fish',
    `function fish_prompt; echo $status >> ~/seen; echo -n 'me> '; end\nscreenshot-capture-pro hook fish | source`,
  ],
};

/** Starts a shell in a pane, and gives a function that types a line and waits for the next prompt. */
async function openPane(shell, multiplexer = 'tmux') {
  const [file, text] = START_UP[shell];
  // Without this folder, fish starts a background job that reads every manual page.
  for (const folder of ['.config/fish', '.local/share/fish/generated_completions'])
    mkdirSync(join(home, folder), { recursive: true });
  writeFileSync(join(home, file), text);
  const name = crypto.randomUUID().slice(0, 8);
  const tmux = (...args) => runSync('tmux', '-S', join(root, name), '-f', '/dev/null', ...args);
  const screen = (...args) => runSync('screen', '-S', name, ...args);
  if (multiplexer === 'tmux') tmux('new-session', '-d', shell, '-i');
  else screen('-dm', shell);
  stopPane = () => (multiplexer === 'tmux' ? tmux('kill-server') : screen('-X', 'quit'));
  await expect.poll(() => read('seen'), WAIT).not.toBe('');
  return async (line) => {
    const before = read('seen');
    if (multiplexer === 'screen') screen('-p', '0', '-X', 'stuff', `${line}\r`);
    // Fish redraws at every key, so a long line is pasted. A paste would lose its leading space.
    else if (line.length > 200)
      tmux('set-buffer', line, ';', 'paste-buffer', '-p', ';', 'send-keys', 'Enter');
    else tmux('send-keys', '-l', `${line}\r`);
    await expect.poll(() => read('seen'), WAIT).not.toBe(before);
  };
}

const lastNote = async () => (await readTerminalNotes())?.commands.at(-1);

describe.each(['bash', 'zsh', 'fish'])('the hook for %s', (shell) => {
  test('notes commands exactly, in a private file of bounded size', async () => {
    const type = await openPane(shell);
    const command = `sh -c 'echo "a  b" %s\nexit 3'`;
    await type(command);
    await expect.poll(lastNote).toEqual({ command, folder: home, exitCode: 3 });
    expect(read('seen')).toMatch(/3\n$/);

    await type('test -e made');
    await type(` sh -c 'touch made; exit 7' private`);
    await expect.poll(lastNote).toMatchObject({ command: 'test -e made', exitCode: 1 });
    await type('test -e made');
    await expect.poll(lastNote).toMatchObject({ command: 'test -e made', exitCode: 0 });
    expect((await readTerminalNotes()).commands).toHaveLength(3);
    await type('history > listed');
    if (shell === 'bash') expect(read('listed').match(/test -e made/g)).toHaveLength(1);

    for (let count = 0; count < 10; count++) await type(`true ${count}`);
    await type(`true ${'x '.repeat(1200)}`);
    const { commands } = await readTerminalNotes();
    expect(commands).toHaveLength(10);
    expect(commands.at(-1).command).toMatch(/^true [x ]{1900,2000}\[the rest is left out\]$/);
    const folder = join(env.XDG_STATE_HOME, 'screenshot-capture-pro/terminal');
    const modes = [folder, join(folder, readdirSync(folder)[0])].map((path) => statSync(path).mode & 0o777);
    expect(modes).toEqual([0o700, 0o600]);
  });

  test.each(shell === 'bash' ? ['tmux', 'screen'] : ['tmux'])(
    'gives prompt the output, from %s or a pipe',
    async (multiplexer) => {
      runSync('git', 'init', '-q', '-b', 'fix/types');
      writeFileSync(join(home, 'log'), `\x1b[31m${TSC_ERROR}\x1b[0m\n${'. '.repeat(35)}${TOKEN}\n`);
      writeFileSync(join(home, 'compile'), 'cat log; exit 2');
      const type = await openPane(shell, multiplexer);
      await type('expr 1000 + 234');
      await type('sh compile');
      await type(' echo private');
      await type('screenshot-capture-pro prompt fix it --output pane.md');
      await type('sh compile 2>&1 | screenshot-capture-pro prompt fix it --output pipe.md');
      await type('sh compile || screenshot-capture-pro prompt --output chain.md');
      for (const prompt of ['pane.md', 'pipe.md', 'chain.md'].map(read)) {
        expect(prompt).toContain('at `src/a.ts:3`');
        expect(prompt).toContain('Branch: `fix/types`');
        expect(prompt).toContain(`text\n${TSC_ERROR}\n`);
        expect(prompt).not.toMatch(/a1B2|\b1234\b|private|--output/);
      }
      expect(read('pane.md')).toContain('sh compile\n```\n\nIt ended with exit code 2.');
      expect(read('pipe.md')).toContain('sh compile 2>&1\n```\n\nIts exit code is not known.');
    },
  );
});

describe('prompt', () => {
  const prompt = (flags) =>
    sh(`echo "${TSC_ERROR} ${TOKEN} $GEMINI_API_KEY" | screenshot-capture-pro prompt fix it ${flags}`);

  test('keeps the end of a 100 MB pipe, and says so', async () => {
    const { stdout } = await sh(
      `(yes building | head -c 100000000; echo; echo "${TSC_ERROR}") | screenshot-capture-pro prompt`,
    );
    expect(stdout).toContain('the start is left out');
    expect(stdout).toContain('at `src/a.ts:3`');
    expect(stdout.length).toBeLessThan(7000);
  });

  test('masks a secret that a colour splits, and keeps the last state of a progress bar', async () => {
    writeFileSync(join(home, 'log'), `10%\r100%\r\nghp_\x1b[1m${TOKEN.slice(4)}\x1b]0;title\x07\n\`\`\`\n`);
    expect((await sh('screenshot-capture-pro prompt < log')).stdout).toMatch(
      /````text\n100%\n\[[\w ]+\]\n```\n````/,
    );
  });

  test('masks the values of variables that are named like secrets, and of no others', async () => {
    const secrets = [
      'PGPASSWORD',
      'MYSQL_PWD',
      'NGROK_AUTHTOKEN',
      'MAIL_APIKEY',
      'DB_PASS',
      'GPG_PASSPHRASE',
    ];
    const names = [...secrets, 'HOTKEY', 'PROXY_BYPASS'];
    for (const [index, name] of names.entries()) env[name] = `plumtree${index}`;
    writeFileSync(join(home, 'log'), names.map((name) => env[name]).join(' '));
    const { stdout } = await sh('screenshot-capture-pro prompt < log');
    expect(names.filter((name) => !stdout.includes(env[name]))).toEqual(secrets);
  });

  test.each(['', '--gemini --dry-run --output file'])('sends nothing with the flags "%s"', async (flags) => {
    const { stdout } = await prompt(flags);
    expect(stdout).toContain('TS2322');
    expect(stdout).not.toContain(gemini.key);
    expect([gemini.requests, ollama.headers, read('file')]).toEqual([[], [], '']);
  });

  test('has Gemini rewrite the masked template', async () => {
    expect((await prompt('--gemini')).stderr).toContain('Gemini rewrote');
    const sent = JSON.stringify(gemini.requests.map(({ body }) => body));
    expect(sent).toContain('TS2322');
    expect(sent).not.toContain(TOKEN);
    expect(ollama.headers).toEqual([]);
  });

  test('falls back to the other model, and then to the template', async () => {
    ollama.replies.push(failure(500, 'out of memory'), { events: [delta({ content: 'Half an' })] });
    expect((await prompt('--ollama --gemini')).stderr).toMatch(/out of memory\nGemini rewrote/);
    expect((await prompt('--ollama')).stdout).toMatch(/^fix it\n/);
    expect(gemini.requests).toHaveLength(1);
    env.GEMINI_API_KEY = 'a-wrong-key';
    expect((await prompt('--gemini')).stdout).toBe('A local answer.\n');
  });

  test('copies the prompt, and prints it if it cannot be delivered', async () => {
    for (const name of ['wl-copy', 'pbcopy'])
      writeFileSync(join(root, 'bin', name), '#!/bin/sh\ncat > copied', { mode: 0o755 });
    await prompt('--copy');
    expect(read('copied')).toContain('TS2322');
    expect(await prompt('--output missing/file')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('TS2322'),
    });
  });
});
