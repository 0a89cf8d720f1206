import { writeFile } from 'node:fs/promises';
import { SHELL_VARIABLE } from '../hook/notes.ts';
import { gatherFacts } from './facts.ts';
import { type Options, parseOptions, USAGE } from './options.ts';
import { maskedText } from './plain-text.ts';
import { fillTemplate } from './template.ts';

const USUAL_QUESTION = 'Fix what went wrong here.';

async function showDryRun(template: string, options: Options): Promise<void> {
  if (options.providers.length === 0) {
    console.error('Without --gemini or --ollama, nothing is sent. This is the prompt:');
    return console.log(template);
  }
  const { describeRoute, INSTRUCTIONS } = await import('./models.ts');
  console.error(
    [
      'Nothing was sent. The text below would go to the first of these that answers:',
      ...describeRoute(options),
    ].join('\n  '),
  );
  console.log(`${INSTRUCTIONS}\n\n${template}`);
}

async function deliver(prompt: string, { file, copy }: Options): Promise<void> {
  if (!file && !copy) return console.log(prompt);
  try {
    if (file) {
      await writeFile(file, `${prompt}\n`, { mode: 0o600 });
      console.error(`Wrote the prompt to ${file}.`);
    }
    if (copy) {
      const { copyText } = await import('./clipboard.ts');
      console.error(`Copied the prompt to ${await copyText(prompt)}.`);
    }
  } catch (error) {
    // What came through a pipe cannot be read again, so the prompt is not dropped.
    console.log(prompt);
    throw error;
  }
}

export async function run(args: string[]): Promise<void> {
  const options = parseOptions(args);
  if (options.wantsHelp) return console.log(USAGE);
  const facts = await gatherFacts();
  if (!facts.last && !process.env[SHELL_VARIABLE])
    console.error('The command is not known. To have it noted, see “screenshot-capture-pro hook --help”.');
  if (facts.output === undefined)
    console.error(
      'The output is not known. Pipe it in (COMMAND 2>&1 | screenshot-capture-pro prompt …), or use tmux or screen.',
    );
  const template = fillTemplate(maskedText(options.words) || USUAL_QUESTION, facts);
  if (options.isDryRun) return showDryRun(template, options);
  const wantsModel = options.providers.length > 0;
  await deliver(
    wantsModel ? await (await import('./models.ts')).rewrite(template, options) : template,
    options,
  );
}
