import { singleLineParser, unlessInSourceCode } from './parser.ts';

const STATUS = String.raw`(?<code>[45]\d\d)\b`;
const METHOD = '(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)';
const REASON =
  '(?:Bad Request|Unauthorized|Forbidden|Not Found|Method Not Allowed|Too Many Requests|Internal Server Error|Bad Gateway|Service (?:Temporarily )?Unavailable|Gateway Time-?out)';

const PATTERNS = [
  String.raw`\b(?<message>${METHOD} (?:https?:|[/[])\S* (?:HTTP/[\d.]+" |net::ERR_ABORTED )?${STATUS}(?: \([\w ]*\))?)(?: in \d| [\d-]| \S+:\d+$| ${REASON}|$)`,
  String.raw`^(?:< )?HTTP/[\d.]+ ${STATUS}`,
  `^(?:HTTP ERROR ${STATUS})$`,
  `^${STATUS} ${REASON}$`,
  `(?:responded with a status of|Request failed with status code|requested URL returned error:) ${STATUS}`,
  `${STATUS} (?:Client|Server) Error: `,
  "(?:from origin '[^']*' has been blocked by|Reason:) (?<code>CORS) ",
];

export const parseHttp = unlessInSourceCode(
  singleLineParser('http', ...PATTERNS.map((pattern) => new RegExp(pattern))),
);
