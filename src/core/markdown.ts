// Text from a page or a user must stay text in the Markdown that we write.

/** More backticks than the text has in a row, so that it cannot close its own quotation. */
const fenceFor = (text: string, least: number): string =>
  '`'.repeat((text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length + 1), least));

export function code(text: string): string {
  const [line, fence] = [text.replace(/\s+/g, ' '), fenceFor(text, 1)];
  return fence.length > 1 ? `${fence} ${line} ${fence}` : fence + line + fence;
}

export function codeBlock(text: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}text\n${text}\n${fence}`;
}

/** One line of prose, in which nothing starts a link, a tag, emphasis or a block. */
export const escapeMarkdown = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\`*[\]<~|]|&(?=#?\w+;)|(?<![a-z\d])_|_(?![a-z\d])|^[#>+=-]|(?<=^\d+)[.)]|#$/gi, '\\$&')
    // GitHub notifies whoever is mentioned, and no backslash stops that.
    .replace(/(?<=^|[\s("'“])@[a-z\d-]+/gi, '`$&`');

export type Line = string | false | undefined;

export const list = (lines: readonly Line[]): string =>
  lines
    .filter(Boolean)
    .map((line) => `- ${line}`)
    .join('\n');

export const named = (name: string, value?: string): Line => value && `${name}: ${code(value)}`;

/** A section with nothing in it is left out. */
export const sections = (bodies: Readonly<Record<string, string>>): string =>
  Object.entries(bodies)
    .filter(([, body]) => body)
    .map(([heading, body]) => `## ${heading}\n\n${body}`)
    .join('\n\n');
