/** Matches a run of `prompt`, however the command was installed. */
export const OWN_COMMAND = /(?:screenshot-capture-pro(?:@\S+)?|\bcommand\.js)["']? +prompt\b/;

const BEFORE_LAST_SEPARATOR = /^(.*[^|&])(?:\|[|&]?|&&|;)[^|;&]*$/s;

/** Gives what a line runs before its last command, or before `prompt`: `make` in `make || prompt`, or in a pipe to it. */
export function leadingCommand(line: string): string | undefined {
  const [beforePrompt = ''] = line.split(OWN_COMMAND, 1);
  return BEFORE_LAST_SEPARATOR.exec(beforePrompt)?.[1]?.trimEnd();
}
