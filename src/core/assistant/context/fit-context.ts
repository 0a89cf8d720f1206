import { estimateTokens } from '../tokens.ts';
import { type Context, contextText, cutText } from './context.ts';

/** What goes, in this order, when the facts are too long even without the visible text. */
const EXPENDABLE: readonly (readonly [keyof Context, string])[] = [
  ['commonStyles', 'the styles'],
  ['log', 'the log, apart from its failures'],
  ['failedRequests', 'the failed requests'],
  ['terminal', 'the command'],
  ['shell', 'the terminal’s last commands'],
  ['errors', 'the recognised errors'],
  ['loggedFailures', 'the failures in the log'],
  ['page', 'the title and address'],
  ['marks', 'the details of your marks'],
  ['steps', 'the steps'],
];

export interface FittedContext {
  /** Valid JSON after its first line, or empty if nothing fits. */
  readonly text: string;
  /** What is missing, in words for the user. */
  readonly leftOut: readonly string[];
}

/** Shortens the facts to a number of tokens. The end of the visible text goes first, as the picture shows it too. */
export function fitContext(context: Context, tokens: number): FittedContext {
  const fits = (facts: Context): boolean => estimateTokens(contextText(facts)) <= tokens;
  if (fits(context)) return { text: contextText(context), leftOut: [] };

  // A clip has a transcript in place of visible text.
  const [field, textName] = context.transcript
    ? (['transcript', 'the transcript'] as const)
    : (['text', 'the visible text'] as const);
  const text = context[field] ?? '';
  let rest = context;
  const withText = (length: number): Context => ({ ...rest, [field]: cutText(text, length) || undefined });
  const leftOut: string[] = [];
  for (const [key, name] of EXPENDABLE) {
    if (fits(withText(0))) break;
    if (rest[key]) leftOut.push(name);
    rest = { ...rest, [key]: undefined };
  }

  let [kept, tooLong] = [0, text.length + 1];
  if (fits(withText(text.length))) kept = text.length;
  while (tooLong - kept > 1) {
    const middle = Math.floor((kept + tooLong) / 2);
    if (fits(withText(middle))) kept = middle;
    else tooLong = middle;
  }
  if (kept < text.length)
    leftOut.unshift(
      kept > 0 ? `${textName} after its first ${kept.toLocaleString('en')} characters` : textName,
    );
  return { text: fits(withText(kept)) ? contextText(withText(kept)) : '', leftOut };
}
