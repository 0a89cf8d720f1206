import type { AskMode } from './mode.ts';

export const fix: AskMode = {
  name: 'Edit & Fix',
  placeholder: 'What should change?',
  usualQuestion: 'Fix what is marked or wrong here.',
  instructions: `They want something changed or mended.
Say in one sentence what the change is, and for a fault its likeliest cause. Then give numbered steps, and the smallest code that does it.
Use the real selectors, files, lines and values where the facts have them. You have not seen their source, so mark any name that you had to assume.
End with how to check that it worked. Change nothing that they did not ask about.`,
};
