import { parts, plainLines } from './lines.ts';

export interface Terminal {
  command?: string;
  folder?: string;
  branch?: string;
}

const VIRTUAL_ENVIRONMENT = /^\([\w.-]+\) ?/;
/** A mask may stand for the user, the host or both. */
const USER = String.raw`(?:(?:[\w.-]+|\[\w+\])@(?:[\w.-]+|\[\w+\])|\[hidden\])`;
const BRANCH = String.raw`(?: ?\((?<branch>[^\s()|]+)(?:[ |][^()]*)?\))?`;
const COMMAND = '(?: (?<command>.+))?$';
/** A lone sign is also a price, a bullet or a quotation, so it is a prompt only before a well-known program. */
const PROGRAM = String.raw`(?<command>(?:\.{1,2}/\S+|(?:sudo|git|gh|np[mx]|pnpm|yarn|bun|deno|node|tsc|eslint|jest|vitest|python3?|pip3?|pytest|uv|poetry|cargo|rustc|go|make|cmake|gcc|g\+\+|clang|javac?|mvn|gradle|dotnet|ruby|php|docker|kubectl|curl|wget|ssh|brew|apt|bash|cd|ls|cat|rm|cp|mv|mkdir|chmod|grep))(?: .+)?)$`;

const patterns = (...sources: string[]) => sources.map((source) => new RegExp(source));

/** Debian's bash, Red Hat's, macOS's zsh and bash, oh-my-zsh, PowerShell, cmd, and a lone sign. */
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
const HEADINGS = patterns(
  String.raw`^(?:\S+ )?(?:MINGW|UCRT|CLANG)(?:32|64) (?<folder>[~/][^()]*?)${BRANCH}$`,
  String.raw`^(?<folder>\S+) on [\ue0a0🌱]+ ?(?<branch>\S+)`,
  String.raw`^(?<folder>\S+) (?:on (?:\S{1,2} )?(?<branch>\S+) )?(?:\[\S+\] )?(?:is (?:\S+ )?v[\d.]+ )?via (?:\S+ )?v\d+\.\d`,
);
/** Starship with its symbols lost reads like prose, and needs its arrow below. */
const PLAIN_HEADING = /^(?<folder>\S+) on (?:\S{1,2} )?(?<branch>\S+)(?: \[\S+\])?$|^(?<path>~\S*|\/\S+)$/;
const ARROW = new RegExp(`^❯(?: ${PROGRAM}|$)`);
const AFTER_HEADING = new RegExp(`^[$❯>›»)]${COMMAND}`);

const GIT_BRANCH = [/^On branch (?<branch>\S+)$/, /^Switched to (?:a new )?branch '(?<branch>[^']+)'$/];

function promptAt(line: string, next = ''): Terminal | undefined {
  const plain = ARROW.test(next) ? parts(line, PLAIN_HEADING) : undefined;
  const heading = parts(line, ...HEADINGS) ?? plain;
  if (!heading) return parts(line, ...PROMPTS);
  return {
    folder: heading.folder ?? heading.path,
    branch: heading.branch,
    command: parts(next, AFTER_HEADING)?.command,
  };
}

/** The last command, and the latest folder and branch, where the text shows a terminal. */
export function recogniseTerminal(text: string): Terminal | undefined {
  const lines = plainLines(text).map((line) => line.replace(VIRTUAL_ENVIRONMENT, ''));
  const terminal: Terminal = {};
  for (const [at, line] of lines.entries()) {
    const { command, folder, branch }: Terminal =
      promptAt(line, lines[at + 1]) ?? parts(line, ...GIT_BRANCH) ?? {};
    // Another folder may be another repository.
    if (folder && terminal.folder && folder !== terminal.folder) delete terminal.branch;
    Object.assign(terminal, command && { command }, folder && { folder }, branch && { branch });
  }
  return Object.keys(terminal).length > 0 ? terminal : undefined;
}
