import { Copy, ExternalLink } from 'lucide-preact';
import type { VNode } from 'preact';
import { issueAddress } from '../../core/prompts/github-issue.ts';
import { openSettings } from '../../services/pages.ts';
import { announce } from '../../ui/announce.ts';
import { Button } from '../../ui/Button.tsx';
import { copyText } from '../../ui/copy-text.ts';
import { settings } from '../../ui/settings.ts';
import { picture } from '../document/stored.ts';
import { record } from '../drive/state.ts';

/** The Drive link, once the user has asked for one, and while it shows this revision. */
export function currentLink(): string | undefined {
  const file = record.value?.file;
  return file?.audience && file.revision === picture.value?.capture.revision ? file.link : undefined;
}

function openIssue(report: string): void {
  const url = issueAddress(settings.value.githubRepository, report);
  if (url) chrome.tabs.create({ url });
  else
    announce('Name your GitHub repository first, as owner/name.', 'notice', {
      label: 'Open Settings',
      run: () => openSettings('modes'),
    });
}

export function ReportActions({ report }: { report: string }): VNode {
  return (
    <>
      {!currentLink() && (
        <p class="note muted">Click Get Drive Link to add the capture’s link to this report.</p>
      )}
      <Button label="Copy as Markdown" icon={Copy} onClick={() => copyText(report)} />
      <Button label="Open GitHub Issue" icon={ExternalLink} onClick={() => openIssue(report)} />
    </>
  );
}
