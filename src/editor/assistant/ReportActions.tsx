import { Copy, ExternalLink } from 'lucide-preact';
import type { VNode } from 'preact';
import { issueAddress } from '../../core/assistant/prompts/github-issue.ts';
import { openSettings } from '../../services/browser/pages.ts';
import { copyText } from '../../ui/actions/copy-text.ts';
import { Button } from '../../ui/components/Button.tsx';
import { announce } from '../../ui/state/announce.ts';
import { settings } from '../../ui/state/settings.ts';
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
