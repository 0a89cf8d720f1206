import { markdownLink } from '../../core/drive-markdown.ts';
import { type SharedLink, whoCanOpen } from '../../core/drive-record.ts';
import { announce } from '../announce.ts';

export type LinkFormat = 'plain' | 'markdown' | 'rich';

function write(link: string, title: string, format: LinkFormat): Promise<void> {
  if (format !== 'rich')
    return navigator.clipboard.writeText(format === 'plain' ? link : markdownLink(title, link));
  const anchor = Object.assign(document.createElement('a'), { href: link, textContent: title });
  return navigator.clipboard.write([
    new ClipboardItem({ 'text/html': anchor.outerHTML, 'text/plain': link }),
  ]);
}

export async function copyLink(shared: SharedLink, title: string, format: LinkFormat): Promise<void> {
  const { link, isRefused } = shared;
  try {
    await write(link, title.trim() || 'Screenshot', format);
    const open = { label: 'Open', run: () => chrome.tabs.create({ url: link }) };
    announce(`Link copied. ${whoCanOpen(shared)}`, isRefused ? 'notice' : 'done', open);
  } catch {
    // The clipboard refuses a tab that lost the focus while Drive was answering.
    const copy = { label: 'Copy Link', run: () => copyLink(shared, title, format) };
    announce(`Your link is ready: ${link} ${whoCanOpen(shared)}`, 'notice', copy);
  }
}
