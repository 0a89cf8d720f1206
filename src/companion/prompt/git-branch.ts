import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** Reads the branch from git's files, which is quicker than starting git. A detached HEAD has none. */
export async function currentBranch(folder: string): Promise<string | undefined> {
  const dotGit = join(folder, '.git');
  if (!existsSync(dotGit)) return dirname(folder) === folder ? undefined : currentBranch(dirname(folder));
  try {
    // In a worktree or a submodule, `.git` is a file that names the real folder.
    const link = statSync(dotGit).isFile() && /^gitdir: (.+)/.exec(readFileSync(dotGit, 'utf8'))?.[1];
    const head = readFileSync(join(link ? resolve(folder, link) : dotGit, 'HEAD'), 'utf8');
    const branch = /^ref: refs\/heads\/(.+)/.exec(head)?.[1];
    // A repository in the reftable format keeps only this placeholder there.
    if (branch !== '.invalid') return branch;
    const { outputOf } = await import('./program.ts');
    return (await outputOf('git', ['branch', '--show-current']))?.trim();
  } catch {
    return undefined;
  }
}
