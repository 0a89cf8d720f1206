import { escapeMarkdown, sections } from '../../markdown.ts';
import { environmentList, gapList, markList, problemList, quotedTranscript } from './facts.ts';
import type { AskMode } from './mode.ts';

const USUAL_QUESTION = 'Write a bug report.';

export const bugReport: AskMode = {
  name: 'Bug report',
  placeholder: 'What went wrong?',
  usualQuestion: USUAL_QUESTION,
  instructions: `Write a bug report that a developer can act on, and nothing before or after it.
Its first line is "# " and a title of at most 80 characters, which names the symptom and where it shows.
Then come the sections "## Steps" (numbered), "## Expected", "## Actual" and "## Environment".
Quote errors and failed requests exactly, under Actual. Take Environment from "page" and "terminal" in the facts only, and write "(unknown)" if they have neither.
If the facts have "steps", they were recorded as the user did them: keep them and their order, and use "expected", "actual" and "loggedFailures".
If the facts have "gaps", end with a section "## Not recorded" that lists them.
Give only steps that the capture or the user shows, and write "(to confirm)" after any that you infer. Add no link to the capture: one is added for you.`,
  template(question, context) {
    const said = question === USUAL_QUESTION ? '' : question;
    const title = (
      said.split('\n')[0] ||
      (context.steps && escapeMarkdown(context.page?.title ?? '')) ||
      'Describe the problem'
    ).slice(0, 80);
    return `# ${title}\n\n${sections({
      Steps:
        context.steps?.map((step) => step.replace(/(?<=^\d+\. ).*/s, escapeMarkdown)).join('\n') ||
        '1. Open the page or run the command under Environment.\n2. (Add what you did.)',
      Expected: escapeMarkdown(context.expected ?? '') || '(Add what should have happened.)',
      Actual:
        [said, escapeMarkdown(context.actual ?? ''), problemList(context), markList(context)]
          .filter(Boolean)
          .join('\n\n') || '(Add what happened.)',
      'Said in the recording': quotedTranscript(context),
      Environment: environmentList(context),
      'Not recorded': gapList(context),
    })}`;
  },
};
