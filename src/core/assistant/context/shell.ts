import * as v from 'valibot';
import type { Mask } from '../../redaction/item-view.ts';

const MAX_COMMANDS = 5;

/** What the companion command reads from a shell's hook. It is not yet masked. */
export const ShellNotesSchema = v.object({
  updatedAt: v.number(),
  commands: v.array(v.object({ command: v.string(), folder: v.string(), exitCode: v.optional(v.number()) })),
});

export type ShellNotes = v.InferOutput<typeof ShellNotesSchema>;

export interface ShellFacts {
  readonly source: string;
  readonly commands: ShellNotes['commands'];
}

function timeAgo(milliseconds: number): string {
  const minutes = Math.max(1, Math.round(milliseconds / 60_000));
  const format = new Intl.RelativeTimeFormat('en');
  return minutes < 120 ? format.format(-minutes, 'minute') : format.format(-Math.round(minutes / 60), 'hour');
}

/** A command may repeat a hidden word or a secret, so it is masked as the item's own text is. */
export function shellFacts({ updatedAt, commands }: ShellNotes, mask: Mask): ShellFacts {
  return {
    source: `The latest commands, oldest first, exactly as the shell noted them. It was last used about ${timeAgo(Date.now() - updatedAt)}, and may be unrelated to the capture.`,
    commands: commands.slice(-MAX_COMMANDS).map(({ command, folder, exitCode }) => ({
      command: mask(command),
      folder: mask(folder),
      exitCode,
    })),
  };
}
