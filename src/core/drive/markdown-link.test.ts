import { marked } from 'marked';
import { expect, test } from 'vitest';
import { markdownLink } from './markdown-link.ts';

test('a page’s title cannot break out of its link', () => {
  const html = marked.parseInline(markdownLink('a](b) <i>\n\n*c* `d` \\', 'https://example.com/(e)'));
  expect(html).toBe('<a href="https://example.com/%28e%29">a](b) &lt;i&gt; *c* `d` \\</a>');
});
