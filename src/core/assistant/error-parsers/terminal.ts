import { matchGroups, normaliseLines } from './lines.ts';

export interface Terminal {
  command?: string;
  folder?: string;
  branch?: string;
}

const VIRTUAL_ENVIRONMENT = /^\([\w.-]+\) ?/;
/** A redaction mask may replace the user, the host or both. */
const USER = String.raw`(?:(?:[\w.-]+|\[\w+\])@(?:[\w.-]+|\[\w+\])|\[hidden\])`;
const BRANCH = String.raw`(?: ?\((?<branch>[^\s()|]+)(?:[ |][^()]*)?\))?`;
const COMMAND = '(?: (?<command>.+))?$';
/**
 * A bare `$` or `%` could be a price or a bullet, so it counts as a prompt only before a well-known program.
 */
const PROGRAM = String.raw`(?<command>(?:\.{1,2}/\S+|(?:sudo|git|gh|np[mx]|pnpm|yarn|bun|deno|node|tsc|eslint|jest|vitest|python3?|pip3?|pytest|uv|poetry|cargo|rustc|go|make|cmake|gcc|g\+\+|clang|javac?|mvn|gradle|dotnet|ruby|php|docker|kubectl|curl|wget|ssh|brew|apt|bash|cd|ls|cat|rm|cp|mv|mkdir|chmod|grep))(?: .+)?)$`;

const patterns = (...sources: string[]) => sources.map((source) => new RegExp(source));

/**
 * The prompts of bash on Debian and Red Hat, zsh and bash on macOS, oh-my-zsh, PowerShell, cmd, and a bare
 * sign.
 */
const PROMPTS = patterns(
  `^${USER}: ?(?<folder>[~/][^$#()]*?)${BRANCH} ?[$#]${COMMAND}`,
  String.raw`^\[${USER} (?<folder>[^\]]+)\]${BRANCH} ?[$#]${COMMAND}`,
  String.raw`^${USER} (?<folder>[^\s%]+)${BRANCH} %${COMMAND}`,
  String.raw`^[\w-]+:(?<folder>[\w.~-]+) [\w.-]+\$${COMMAND}`,
  String.raw`^(?:\S{1,2} )?(?<folder>\S+) git: ?\((?<branch>[^\s)]+)\)(?: [✗×Xx](?= |$))?${COMMAND}`,
  `^➜ (?<folder>[^\\s:]+) ${PROGRAM}`,
  String.raw`^PS (?<folder>(?:[A-Z]:\\|/)[^>]*?)(?: \[(?<branch>[^\s[\]]+)(?: [^[\]]*)?\])?> ?(?<command>.+)?$`,
  String.raw`^(?<folder>[A-Z]:\\[^<>:"|]*)> ?(?<command>.+)?$`,
  String.raw`^(?:(?:bash|sh)-[\d.]+[$#]|[$%❯]) ${PROGRAM}`,
);

/** Git Bash and starship put the command on a line of its own. */
const TWO_LINE_PROMPTS = patterns(
  String.raw`^(?:\S+ )?(?:MINGW|UCRT|CLANG)(?:32|64) (?<folder>[~/][^()]*?)${BRANCH}$`,
  String.raw`^(?<folder>\S+) on [\ue0a0🌱]+ ?(?<branch>\S+)`,
  String.raw`^(?<folder>\S+) (?:on (?:\S{1,2} )?(?<branch>\S+) )?(?:\[\S+\] )?(?:is (?:\S+ )?v[\d.]+ )?via (?:\S+ )?v\d+\.\d`,
);
/**
 * When OCR drops Starship's symbols, its prompt looks like prose, so the arrow on the next line is required.
 */
const PLAIN_STARSHIP_PROMPT =
  /^(?<folder>\S+) on (?:\S{1,2} )?(?<branch>\S+)(?: \[\S+\])?$|^(?<path>~\S*|\/\S+)$/;
const ARROW = new RegExp(`^❯(?: ${PROGRAM}|$)`);
const SECOND_PROMPT_LINE = new RegExp(`^[$❯>›»)]${COMMAND}`);

const GIT_BRANCH = [/^On branch (?<branch>\S+)$/, /^Switched to (?:a new )?branch '(?<branch>[^']+)'$/];

function parsePrompt(line: string, next = ''): Terminal | undefined {
  const plain = ARROW.test(next) ? matchGroups(line, PLAIN_STARSHIP_PROMPT) : undefined;
  const heading = matchGroups(line, ...TWO_LINE_PROMPTS) ?? plain;
  if (!heading) return matchGroups(line, ...PROMPTS);
  return {
    folder: heading.folder ?? heading.path,
    branch: heading.branch,
    command: matchGroups(next, SECOND_PROMPT_LINE)?.command,
  };
}

/** If the text shows a terminal, returns its last command and its latest folder and branch. */
export function recogniseTerminal(text: string): Terminal | undefined {
  const lines = normaliseLines(text).map((line) => line.replace(VIRTUAL_ENVIRONMENT, ''));
  const terminal: Terminal = {};
  for (const [at, line] of lines.entries()) {
    const { command, folder, branch }: Terminal =
      parsePrompt(line, lines[at + 1]) ?? matchGroups(line, ...GIT_BRANCH) ?? {};
    // A different folder may be a different repository, so the earlier branch is forgotten.
    if (folder && terminal.folder && folder !== terminal.folder) delete terminal.branch;
    Object.assign(terminal, command && { command }, folder && { folder }, branch && { branch });
  }
  return Object.keys(terminal).length > 0 ? terminal : undefined;
}
