import { ClipboardType, Copy, ExternalLink, FileArchive, FlaskConical, Network } from 'lucide-preact';
import type { VNode } from 'preact';
import { MenuItem } from '../../ui/components/Menu.tsx';
import { announceFailure } from '../../ui/state/announce.ts';

const run = (name: keyof typeof import('./share.ts')) => (): Promise<void> =>
  import('./share.ts').then((share) => share[name]()).catch(announceFailure);

/** The items that a set of steps adds to the More menu. */
export function ShareItems(): VNode {
  return (
    <>
      <MenuItem label="Copy as Markdown" icon={Copy} run={run('copyMarkdown')} />
      <MenuItem label="Copy as Rich Text" icon={ClipboardType} run={run('copyAsRichText')} />
      <MenuItem label="Open GitHub Issue" icon={ExternalLink} run={run('openGitHubIssue')} />
      <hr />
      <MenuItem label="Save as Markdown" icon={FileArchive} run={run('saveMarkdown')} />
      <MenuItem label="Save HAR" icon={Network} run={run('saveHar')} />
      <MenuItem label="Save Playwright Test" icon={FlaskConical} run={run('savePlaywrightTest')} />
      <hr />
    </>
  );
}
