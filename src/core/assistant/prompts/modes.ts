import type { Settings } from '../../settings/settings.ts';
import { ask } from './ask.ts';
import { bugReport } from './bug-report.ts';
import { codingPrompt } from './coding-prompt.ts';
import { fix } from './fix.ts';
import { inspire } from './inspire.ts';
import type { AskMode } from './mode.ts';
import { point } from './point.ts';

const BUILT_IN = [ask, fix, inspire, bugReport, codingPrompt, point];

/** Names are unique, as a conversation remembers its modes by them. */
export function askModes({ ownModes }: Pick<Settings, 'ownModes'>): AskMode[] {
  const modes = [...BUILT_IN];
  for (const { name, instructions } of ownModes.filter((own) => own.name.trim() && own.instructions.trim())) {
    let free = name.trim();
    while (modes.some((mode) => mode.name === free)) free += ' (own)';
    modes.push({ name: free, instructions, placeholder: 'Add details, or just send', usualQuestion: free });
  }
  return modes;
}
