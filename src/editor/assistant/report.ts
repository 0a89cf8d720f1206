import { issueAddress } from '../../core/assistant/prompts/github-issue.ts';
import type { Redacted } from '../../core/redaction/brand.ts';
import { openSettings } from '../../services/browser/pages.ts';
import { announce } from '../../ui/state/announce.ts';
import { settings } from '../../ui/state/settings.ts';
import { item } from '../document/stored.ts';
import { record } from '../drive/state.ts';

/** The Drive link, once the user has asked for one, and while it shows this revision. */
export function currentLink(): string | undefined {
  const file = record.value?.file;
  return file?.audience && file.revision === item.value?.revision ? file.link : undefined;
}

export function openIssue(report: Redacted<string>): void {
  const url = issueAddress(settings.value.githubRepository, report);
  if (url) chrome.tabs.create({ url });
  else
    announce('Name your GitHub repository first, as owner/name.', 'notice', {
      label: 'Open Settings',
      run: () => openSettings('modes'),
    });
}
