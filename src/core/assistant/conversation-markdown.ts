import { gapSentences } from '../gaps/describe.ts';
import { escapeMarkdown } from '../markdown.ts';
import type { ItemView } from '../redaction/item-view.ts';

export function conversationMarkdown({ exchanges, gaps }: ItemView): string {
  const caveat =
    gaps.length > 0 ? [`About the capture: ${escapeMarkdown(gapSentences(gaps).join(' '))}\n`] : [];
  const turns = exchanges.map(
    ({ question, answer }) => `${question.replace(/^/gm, '> ')}\n\n${answer || '(No answer.)'}\n`,
  );
  return [...caveat, ...turns].join('\n---\n\n');
}
