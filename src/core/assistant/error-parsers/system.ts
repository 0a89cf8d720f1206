import { type ErrorParser, singleLineParser, unlessInSourceCode } from './parser.ts';

const PERMISSION_CODE = /EACCES|EPERM/;
const CONNECTION_CODE =
  /ECONN(?:REFUSED|RESET|ABORTED)|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EADDRINUSE|E(?:HOST|NET)UNREACH/;
export const SYSTEM_CODE = new RegExp(
  String.raw`\b(?:${PERMISSION_CODE.source}|${CONNECTION_CODE.source}|ENOENT|ENOSPC|EEXIST|EMFILE|EISDIR|EBUSY|EPIPE)\b`,
);

export function kindOfSystemCode(code = ''): string | undefined {
  if (PERMISSION_CODE.test(code)) return 'permission';
  if (CONNECTION_CODE.test(code)) return 'connection';
}

const segfault = singleLineParser(
  'segfault',
  /^(?:(?<file>\S+): line (?<line>\d+): \d+ )(?<message>Segmentation fault.*)/,
  /^Segmentation fault(?: \(core dumped\)|: 11)?$|^Segmentation fault \(core dumped\) /,
  /^(?:zsh:|\[\d+\] (?:\+ )?\d+) segmentation fault\b/,
  /(?:received signal|terminated (?:by|with) signal|\(signal: 11,) (?<code>SIGSEGV)/,
  /^Fatal Python error: Segmentation fault|\[\d+\]: segfault at |ERROR: AddressSanitizer: SEGV/,
);

const permission = singleLineParser(
  'permission',
  /^(?<file>\S+): line (?<line>\d+): (?<message>.+: Permission denied)$/,
  new RegExp(String.raw`\b(?<code>${PERMISSION_CODE.source}): (?:permission denied|operation not permitted)`),
  /(?:: |\[Errno 1?3?\] )(?:Permission denied|permission denied|Operation not permitted)(?:$|: | \()/,
  /^Permission denied \(publickey|permission denied while trying to connect|^Access is denied\.$/,
  /Access to the path '[^']+' is denied|^remote: Permission to \S+ denied/,
);

const connection = singleLineParser(
  'connection',
  /\bnet::(?<code>ERR_[A-Z_\d]+)(?:$| at )/,
  /^(?<code>ERR_(?:CONNECTION|NAME|INTERNET|SSL|CERT|ADDRESS|TIMED|EMPTY|TOO_MANY)_[A-Z_]+|DNS_PROBE_[A-Z_]+)$/,
  /^curl: \((?<code>[5-7]|28|35|5[26]|60)\) (?<message>.+)/,
  new RegExp(
    String.raw`\b(?:connect|read|write|listen|getaddrinfo) (?<code>${CONNECTION_CODE.source})(?:$|:| \S+$)`,
  ),
  /(?::|\[Errno \d+\]) (?:[Cc]onnection (?:refused|timed out|reset by peer)|[Aa]ddress already in use|No route to host)$/,
  /: Could not resolve host(?:name|:) /,
);

const shell = singleLineParser(
  'shell',
  /^(?<file>\S+): line (?<line>\d+): (?<message>\S+: command not found)$/,
  /^-?\w*sh: (?<message>\S+: command not found|command not found: \S+|\d+: \S+: not found)$/,
  /^'[^']+' is not recognized as an internal|^\S+ ?: The term '[^']+' is not recognized/,
);

export const SYSTEM_PARSERS: ErrorParser[] = [
  ...[segfault, permission, connection].map(unlessInSourceCode),
  shell,
];
