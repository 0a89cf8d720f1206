import type { AskMode } from './mode.ts';

export const ask: AskMode = {
  name: 'Ask',
  placeholder: 'Ask about this capture',
  instructions:
    'Lead with the answer and keep it short. Quote text exactly, and say so if it is not legible.',
};
