import type { RedactedView } from '../redaction/view.ts';

export const conversationMarkdown = ({ exchanges }: RedactedView): string =>
  exchanges
    .map(({ question, answer }) => `${question.replace(/^/gm, '> ')}\n\n${answer || '(No answer.)'}\n`)
    .join('\n---\n\n');
