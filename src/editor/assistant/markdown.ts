import DOMPurify from 'dompurify';
import { Marked, type MarkedExtension, type Token } from 'marked';

const TAGS = 'p br hr h3 h4 blockquote ul ol li strong em del code pre a button table thead tbody tr th td';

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

const SAFE: MarkedExtension = {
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
};

const TIME = /^(?:\d:)?[0-5]?\d:[0-5]\d(?![\w:])/;
const TIMES: MarkedExtension = {
  extensions: [
    {
      name: 'time',
      level: 'inline',
      start: (text) => /\b\d\d?:\d\d/.exec(text)?.index,
      tokenizer(text, earlier) {
        const raw = TIME.exec(text)?.[0];
        // Not the line and column of `app.js:12:30`.
        return raw && !/[\w:.]$/.test(earlier.at(-1)?.raw ?? '') ? { type: 'time', raw } : undefined;
      },
      renderer: ({ raw }) =>
        `<button value="${raw.split(':').reduce((sum, part) => sum * 60 + Number(part), 0)}">${raw}</button>`,
    },
  ],
};

const [plain, timed] = [new Marked(SAFE), new Marked(SAFE, TIMES)];

function toBlock(marked: Marked, token: Token): Block {
  if (token.type === 'code') return { code: token.text, language: token.lang ?? '' };
  const html = DOMPurify.sanitize(marked.parser([token]), {
    ALLOWED_TAGS: TAGS.split(' '),
    ALLOWED_ATTR: ['href', 'title', 'target', 'rel', 'start', 'align', 'value'],
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
  });
  return { html };
}

/** Turns Markdown into blocks in which nothing runs and nothing is fetched. */
export function toBlocks(markdown: string, hasTimes: boolean): Block[] {
  const marked = hasTimes ? timed : plain;
  return marked
    .lexer(markdown)
    .filter(({ type }) => type !== 'space' && type !== 'def')
    .map((token) => toBlock(marked, token));
}
