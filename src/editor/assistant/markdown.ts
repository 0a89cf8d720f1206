import DOMPurify from 'dompurify';
import { Marked, type Token } from 'marked';

const TAGS = 'p br hr h3 h4 blockquote ul ol li strong em del code pre a table thead tbody tr th td';

/** A top-level piece of an answer. Earlier pieces stay as they are while the last one grows. */
export type Block = { readonly code: string; readonly language: string } | { readonly html: string };

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The tooltip is always the address, so that a link cannot pass for another. */
function anchor(href: string, labelHtml: string): string {
  if (!/^https?:\/\//i.test(href)) return labelHtml;
  const address = escapeHtml(href);
  return `<a href="${address}" title="${address}" target="_blank" rel="noreferrer">${labelHtml}</a>`;
}

const marked = new Marked({
  renderer: {
    // Answers about web pages mention tags all the time: show them.
    html: ({ text, block }) => (block ? `<pre>${escapeHtml(text.trimEnd())}</pre>` : escapeHtml(text)),
    // Loading an image would tell its host whatever the model was talked into putting in the address.
    image: ({ href, text }) => anchor(href, escapeHtml(`Image: ${text || href}`)),
    checkbox: ({ checked }) => (checked ? '☑ ' : '☐ '),
    link({ href, tokens }) {
      return anchor(href, this.parser.parseInline(tokens));
    },
    heading({ depth, tokens }) {
      const tag = depth <= 3 ? 'h3' : 'h4';
      return `<${tag}>${this.parser.parseInline(tokens)}</${tag}>`;
    },
  },
});

function toBlock(token: Token): Block {
  if (token.type === 'code') return { code: token.text, language: token.lang ?? '' };
  const html = DOMPurify.sanitize(marked.parser([token]), {
    ALLOWED_TAGS: TAGS.split(' '),
    ALLOWED_ATTR: ['href', 'title', 'target', 'rel', 'start', 'align'],
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
  });
  return { html };
}

/** Turns Markdown into blocks in which nothing runs and nothing is fetched. */
export function toBlocks(markdown: string): Block[] {
  return marked
    .lexer(markdown)
    .filter(({ type }) => type !== 'space' && type !== 'def')
    .map(toBlock);
}
