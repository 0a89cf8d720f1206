import { withLink } from '../../core/assistant/prompts/github-issue.ts';
import type { RedactedSteps } from '../../core/redaction/steps.ts';
import { stepsHar } from '../../core/steps/har.ts';
import { logMarkdown, stepsMarkdown } from '../../core/steps/markdown.ts';
import { playwrightTest } from '../../core/steps/playwright/test-file.ts';
import { toBase64 } from '../../services/assistant/blob-encoding.ts';
import { loadRedactedSteps, withStepPicture } from '../../services/redaction/steps.ts';
import { exportName } from '../../services/redaction/view.ts';
import { encodePreview } from '../../services/render/encode.ts';
import { copyText } from '../../ui/actions/copy-text.ts';
import { saveFile } from '../../ui/actions/save-file.ts';
import { announce } from '../../ui/state/announce.ts';
import { withProgress } from '../../ui/state/progress.ts';
import { currentLink, openIssue } from '../assistant/report.ts';
import { savedStepSet } from '../document/stored.ts';

const PASTED_PICTURE_WIDTH = 1000;

const openSteps = async (): Promise<RedactedSteps> => loadRedactedSteps(await savedStepSet());

const ticket = async (): Promise<string> => withLink(stepsMarkdown(await openSteps()), currentLink());

async function save(content: Blob, extension: string): Promise<void> {
  saveFile(content, await exportName(await savedStepSet(), extension));
}

/** Calls `place` once for each picture, however many steps share it, and returns its address for each step. */
async function placePictures(
  { steps }: RedactedSteps,
  place: (pictureId: string, index: number) => Promise<string>,
): Promise<(string | undefined)[]> {
  const addresses = new Map<string | undefined, string>();
  for (const [index, { pictureId }] of steps.entries())
    if (pictureId && !addresses.has(pictureId)) addresses.set(pictureId, await place(pictureId, index));
  return steps.map(({ pictureId }) => addresses.get(pictureId));
}

async function richText(steps: RedactedSteps): Promise<string> {
  const { marked } = await import('marked');
  const pictures = await placePictures(steps, async (pictureId) => {
    const jpeg = await withStepPicture(pictureId, (picture) => encodePreview(picture, PASTED_PICTURE_WIDTH));
    return `data:image/jpeg;base64,${await toBase64(jpeg)}`;
  });
  // Without GitHub's flavour, an address that a page wrote stays text.
  return marked.parse(withLink(stepsMarkdown(steps, pictures), currentLink()), { gfm: false });
}

export const copyMarkdown = async (): Promise<void> => copyText(await ticket());

export const openGitHubIssue = async (): Promise<void> => openIssue(await ticket());

export async function copyRichText(): Promise<void> {
  announce('Copying…', 'busy');
  const html = openSteps().then(richText);
  // Handing over promises keeps the click's permission while the pictures encode.
  await navigator.clipboard.write([new ClipboardItem({ 'text/html': html, 'text/plain': ticket() })]);
  announce('Copied!');
}

export const saveMarkdown = (): Promise<void> =>
  withProgress('Preparing the download…', async ({ signal, onProgress }) => {
    const [steps, { startZip }] = await Promise.all([openSteps(), import('../../services/zip/zip.ts')]);
    const zip = startZip();
    const pictures = await placePictures(steps, async (pictureId, index) => {
      signal.throwIfAborted();
      onProgress(index / steps.steps.length);
      const path = `pictures/step-${String(index + 1).padStart(3, '0')}.png`;
      await zip.add(path, await withStepPicture(pictureId, (picture) => picture.flatten().convertToBlob()));
      return path;
    });
    await zip.add('steps.md', new Blob([withLink(stepsMarkdown(steps, pictures), currentLink())]));
    if (steps.log.length > 0) await zip.add('log.txt', new Blob([logMarkdown(steps)]));
    await save(await zip.finish(), 'zip');
  });

// Chrome would add `.txt` or `.json` to the name of a file whose type says so.
const bytesOf = (text: string): Blob => new Blob([text], { type: 'application/octet-stream' });

export async function saveHar(): Promise<void> {
  const { name, version } = chrome.runtime.getManifest();
  await save(bytesOf(stepsHar(await openSteps(), { name, version })), 'har');
}

export const savePlaywrightTest = async (): Promise<void> =>
  save(bytesOf(playwrightTest(await openSteps())), 'spec.ts');
