import { withLink } from '../../core/assistant/prompts/github-issue.ts';
import type { Redacted } from '../../core/redaction/brand.ts';
import { stepsHar } from '../../core/steps/har.ts';
import { stepsMarkdown } from '../../core/steps/markdown.ts';
import { playwrightTest } from '../../core/steps/playwright/test-file.ts';
import type { StepsItem } from '../../services/items/steps.ts';
import { copyRichText, copyText } from '../../ui/actions/copy-text.ts';
import { saveFile } from '../../ui/actions/save-file.ts';
import { announce } from '../../ui/state/announce.ts';
import { withProgress } from '../../ui/state/progress.ts';
import { currentLink, openIssue } from '../assistant/report.ts';
import { redactOpenItem } from '../document/redacted.ts';

async function openSteps(): Promise<StepsItem> {
  const set = await redactOpenItem('file');
  if (set.kind !== 'steps') throw new Error('No steps are open.');
  return set;
}

const ticketOf = (set: StepsItem): Redacted<string> =>
  set.text((view) => withLink(stepsMarkdown(view), currentLink()));

export const copyMarkdown = async (): Promise<void> => copyText(ticketOf(await openSteps()));

export const openGitHubIssue = async (): Promise<void> => openIssue(ticketOf(await openSteps()));

export async function copyAsRichText(): Promise<void> {
  announce('Copying…', 'busy');
  const loading = openSteps();
  await copyRichText(
    loading.then((set) => set.richText(currentLink())),
    loading.then(ticketOf),
  );
  announce('Copied!');
}

export const saveMarkdown = (): Promise<void> =>
  withProgress('Preparing the download…', async (progress) => {
    saveFile(await (await openSteps()).markdownZip(currentLink(), progress));
  });

export async function saveHar(): Promise<void> {
  const { name, version } = chrome.runtime.getManifest();
  saveFile(await (await openSteps()).textFile((view) => stepsHar(view, { name, version }), 'har'));
}

export const savePlaywrightTest = async (): Promise<void> =>
  saveFile(await (await openSteps()).textFile(playwrightTest, 'spec.ts'));
