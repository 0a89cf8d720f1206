import { spawn } from 'node:child_process';

type Program = readonly [name: string, ...args: string[]];

/** `clip.exe` would read the text in the console's code page. */
const POWERSHELL: Program = [
  'powershell.exe',
  '-NoProfile',
  '-Command',
  '[Console]::InputEncoding = [Text.Encoding]::UTF8; Set-Clipboard ([Console]::In.ReadToEnd())',
];

function clipboardPrograms(): Program[] {
  if (process.platform === 'darwin') return [['pbcopy']];
  if (process.platform === 'win32' || process.env.WSL_DISTRO_NAME) return [POWERSHELL];
  return [['wl-copy'], ['xclip', '-selection', 'clipboard'], ['xsel', '--clipboard', '--input']];
}

const feed = ([name, ...args]: Program, text: string): Promise<boolean> =>
  new Promise((resolve) => {
    // On Linux the program stays behind to serve the clipboard, so it must not hold our output open.
    const child = spawn(name, args, { stdio: ['pipe', 'ignore', 'ignore'] });
    child.on('error', () => resolve(false)).on('exit', (code) => resolve(code === 0));
    child.stdin.on('error', () => resolve(false)).end(text);
  });

/** Gives the name of the place that now holds the text. */
export async function copyText(text: string): Promise<string> {
  for (const program of clipboardPrograms()) if (await feed(program, text)) return 'the clipboard';
  if (process.env.TMUX && (await feed(['tmux', 'load-buffer', '-w', '-'], text)))
    return 'tmux’s paste buffer';
  throw new Error(
    'No clipboard could be reached. On Linux, install wl-clipboard, xclip or xsel, or use --output FILE.',
  );
}
