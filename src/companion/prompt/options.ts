import { parseArgs } from 'node:util';

export const USAGE = `Usage: screenshot-capture-pro prompt [OPTIONS] WORDS…
       npm test 2>&1 | screenshot-capture-pro prompt fix it

Prints a prompt for a coding assistant, from your words, the last commands and their output.
Secrets are masked. Nothing is sent anywhere without --gemini or --ollama.

  --copy               Put the prompt on the clipboard
  --output FILE        Write it to a file
  --gemini             Have Gemini rewrite it, with the key in GEMINI_API_KEY; if that fails, Ollama
  --ollama             Have Ollama rewrite it; if that fails and --gemini follows, Gemini
  --gemini-url URL     A gateway for Gemini (GOOGLE_GEMINI_BASE_URL or GEMINI_BASE_URL)
  --gemini-model NAME  Gemini's model (GEMINI_MODEL)
  --ollama-url URL     Ollama's address (OLLAMA_HOST)
  --ollama-model NAME  Ollama's model (OLLAMA_MODEL); by default its first local one
  --dry-run            Show what would be sent and where, and send, copy and write nothing
  --                   Take all that follows as words`;

const FLAGS = {
  copy: { type: 'boolean' },
  output: { type: 'string', short: 'o' },
  gemini: { type: 'boolean' },
  ollama: { type: 'boolean' },
  'gemini-url': { type: 'string' },
  'gemini-model': { type: 'string' },
  'ollama-url': { type: 'string' },
  'ollama-model': { type: 'string' },
  'dry-run': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

export type Provider = 'gemini' | 'ollama';
export type Options = ReturnType<typeof parseOptions>;

export function parseOptions(args: string[]) {
  const { values, positionals, tokens } = parseArgs({
    args,
    options: FLAGS,
    allowPositionals: true,
    tokens: true,
  });
  if (values.output === '') throw new Error('--output needs the name of a file.');
  const { env } = process;
  const named = tokens.flatMap((token): Provider[] =>
    token.kind === 'option' && (token.name === 'gemini' || token.name === 'ollama') ? [token.name] : [],
  );
  // Whoever asks for a local model alone has not agreed to send anything to Google.
  const providers: Provider[] = named.length > 0 ? [...new Set([...named, 'ollama' as const])] : [];
  return {
    words: positionals.join(' ').trim(),
    copy: values.copy,
    file: values.output,
    isDryRun: values['dry-run'],
    wantsHelp: values.help,
    providers,
    geminiKey: env.GEMINI_API_KEY?.trim(),
    geminiUrl: values['gemini-url'] || env.GOOGLE_GEMINI_BASE_URL || env.GEMINI_BASE_URL,
    geminiModel: values['gemini-model'] || env.GEMINI_MODEL,
    ollamaUrl: values['ollama-url'] || env.OLLAMA_HOST,
    ollamaModel: values['ollama-model'] || env.OLLAMA_MODEL,
  };
}
