import * as v from 'valibot';
import { type ShellNotes, ShellNotesSchema } from '../../core/assistant/context/shell.ts';
import { messageOf } from '../../core/error-message.ts';
import { callHost } from '../../services/agent/host.ts';
import { settings } from '../../ui/state/settings.ts';

const NO_NOTES =
  'No shell has noted a command yet. “screenshot-capture-pro hook” shows the line to add to your shell’s start-up file.';

export interface TerminalReading {
  readonly notes?: ShellNotes;
  /** Why there are no notes, and the next step. */
  readonly problem?: string;
}

/** Reads nothing unless Terminal is switched on. It never rejects, as a question is worth asking without the notes. */
export async function terminalForContext(): Promise<TerminalReading> {
  if (!settings.value.sendsTerminal) return {};
  try {
    const notes = await callHost({ type: 'terminal' });
    return v.is(ShellNotesSchema, notes) ? { notes } : { problem: NO_NOTES };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}
