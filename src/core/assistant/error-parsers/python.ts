import { firstUserFrame, parseFrame, parseFrames } from './frames.ts';
import { linesAfter, matchGroups } from './lines.ts';
import type { ErrorParser } from './parser.ts';

const TRACEBACK = /^Traceback \(most recent call last\)/;
const FRAME = /^File ["']?(?<file>[^"]+?)["']?, line (?<line>\d+)(?:,? in \S+)?$/;
const RAISED =
  /^(?<code>(?:[a-z_]\w*\.)*(?:[A-Z]\w*)?(?:Error|Exception|Warning|Interrupt|Exit|Iteration|Exist|Found|Timeout)|(?:[a-z_]\w*\.)+\w+(?=: ))(?:: ?(?<message>.*))?$/;
/** This leaves room for the source lines and carets under a frame. */
const MAX_LINES_PER_FRAME = 6;

/** Parses a traceback from any frame, because the screenshot may cut off its heading or its final message. */
const parseTraceback: ErrorParser = (line, at, lines) => {
  if (!TRACEBACK.test(line) && !FRAME.test(line)) return;
  let last = at;
  let raised: ReturnType<typeof matchGroups>;
  for (
    let row = at + 1;
    !raised && row <= last + MAX_LINES_PER_FRAME && !TRACEBACK.test(lines[row] ?? '');
    row++
  ) {
    raised = matchGroups(lines[row], RAISED);
    if (raised || parseFrame(lines[row], FRAME)) last = row;
  }
  const location = firstUserFrame(parseFrames(lines.slice(at, last + 1), FRAME).reverse());
  if (!location && !raised) return;
  return {
    kind: 'python',
    code: raised?.code,
    ...location,
    message: raised?.message || (raised?.code ?? line),
    linesConsumed: last - at,
  };
};

const PYTEST_TITLE = /^_{2,} (?:ERROR (?:at \w+ of|collecting) )?(?<title>\S+) _{2,}$/;
const PYTEST_END = /^_{2,} \S.* _{2,}$|^={3,}|^-{3,} Captured|^(?:FAILED|ERROR) /;
const PYTEST_FRAME = /^(?<file>\S+\.py):(?<line>\d+):(?: in \S+| (?<code>\w+))?$/;
const PYTEST_DETAIL = /^E (?<detail>assert .+|[\w.]+(?:Error|Exception)\b.*|Failed: .+|fixture '.+)/;
const MAX_PYTEST_LINES = 200;

/** Parses a pytest failure from its title, or from the first "E" line if the title is cut off or misread. */
const parsePytest: ErrorParser = (line, at, lines) => {
  const title = matchGroups(line, PYTEST_TITLE)?.title;
  if (!title && !PYTEST_DETAIL.test(line)) return;
  const rest = linesAfter(lines, at, MAX_PYTEST_LINES, PYTEST_END);
  const end = rest.findIndex((row) => matchGroups(row, PYTEST_FRAME)?.code);
  const body = [line, ...rest.slice(0, end + 1 || undefined)];
  const detail = matchGroups(
    body.find((row) => PYTEST_DETAIL.test(row)),
    PYTEST_DETAIL,
  )?.detail;
  if (!detail) return;
  return {
    kind: 'pytest',
    code: matchGroups(detail, RAISED)?.code ?? matchGroups(body.at(-1), PYTEST_FRAME)?.code,
    ...firstUserFrame(parseFrames(body, PYTEST_FRAME).reverse()),
    message: title ? `${title}: ${detail}` : detail,
    linesConsumed: body.length - 1,
    // Without a visible title, only the detail can match this report to its summary line.
    subjects: [title ?? detail],
  };
};

const parsePytestSummary: ErrorParser = (line) => {
  const { file, test, detail } =
    matchGroups(line, /^(?:FAILED|ERROR) (?<file>\S+\.py)::(?<test>\S+)(?: - (?<detail>.+))?$/) ?? {};
  if (!test) return;
  const title = test.replaceAll('::', '.');
  return {
    kind: 'pytest',
    file,
    message: detail ? `${title}: ${detail}` : title,
    subjects: [title, detail],
    isSummary: true,
  };
};

export const PYTHON_PARSERS = [parseTraceback, parsePytest, parsePytestSummary];
