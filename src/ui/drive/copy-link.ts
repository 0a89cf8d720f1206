import { whoCanOpen } from '../../core/drive/access.ts';
import { markdownLink } from '../../core/drive/markdown-link.ts';
import type { SharedLink } from '../../core/drive/record.ts';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { announce, announceFailure } from '../state/announce.ts';

export type LinkFormat = 'plain' | 'markdown' | 'rich';

/** Empty if the page's title holds a secret, or repeats something that the user hid. */
async function linkTitle(id: string): Promise<string> {
  const { loadRedacted, loadUploadedFile } = await import('../../services/items/load.ts');
  return (await loadUploadedFile(id))?.name ?? (await loadRedacted(id, 'link')).view.publicOrigin.title;
}

async function write(link: string, id: string, format: LinkFormat): Promise<void> {
  if (format === 'plain') return navigator.clipboard.writeText(link);
  const title = (await linkTitle(id)).trim() || 'Screenshot';
  if (format === 'markdown') return navigator.clipboard.writeText(markdownLink(title, link));
  const anchor = Object.assign(document.createElement('a'), { href: link, textContent: title });
  return navigator.clipboard.write([
    new ClipboardItem({ 'text/html': anchor.outerHTML, 'text/plain': link }),
  ]);
}

export async function copyLink(
  shared: SharedLink,
  seen: { captureId: string; revision: number },
  format: LinkFormat,
): Promise<void> {
  const { link, isRefused, access, audience, wasClosed } = shared;
  const reopen = {
    label: 'Share Again',
    run: () =>
      callDrive('share', { ...seen, reopens: true }).then(
        (opened) => copyLink(opened, seen, format),
        announceFailure,
      ),
  };
  try {
    await write(link, seen.captureId, format);
    const open = { label: 'Open', run: () => chrome.tabs.create({ url: link }) };
    announce(
      `Link copied. ${whoCanOpen(shared)}`,
      isRefused || access !== audience ? 'notice' : 'done',
      wasClosed ? reopen : open,
    );
  } catch {
    // The clipboard refuses a tab that lost the focus while Drive was answering.
    const copy = { label: 'Copy Link', run: () => copyLink(shared, seen, format) };
    announce(`Your link is ready: ${link} ${whoCanOpen(shared)}`, 'notice', copy);
  }
}
