import { frameIn, framesIn, ownFrame } from './frames.ts';
import { below, parts } from './lines.ts';
import type { Reader } from './reader.ts';

const TRACEBACK = /^Traceback \(most recent call last\)/;
const FRAME = /^File ["']?(?<file>[^"]+?)["']?, line (?<line>\d+)(?:,? in \S+)?$/;
const RAISED =
  /^(?<code>(?:[a-z_]\w*\.)*(?:[A-Z]\w*)?(?:Error|Exception|Warning|Interrupt|Exit|Iteration|Exist|Found|Timeout)|(?:[a-z_]\w*\.)+\w+(?=: ))(?:: ?(?<message>.*))?$/;
/** A frame's source and carets. */
const MOST_LINES_IN_FRAME = 6;

/** Starts at any frame, since the picture may begin below the word Traceback, and may end above the message. */
const readTraceback: Reader = (line, at, lines) => {
  if (!TRACEBACK.test(line) && !FRAME.test(line)) return;
  let last = at;
  let raised: ReturnType<typeof parts>;
  for (
    let row = at + 1;
    !raised && row <= last + MOST_LINES_IN_FRAME && !TRACEBACK.test(lines[row] ?? '');
    row++
  ) {
    raised = parts(lines[row], RAISED);
    if (raised || frameIn(lines[row], FRAME)) last = row;
  }
  const place = ownFrame(framesIn(lines.slice(at, last + 1), FRAME).reverse());
  if (!place && !raised) return;
  return {
    kind: 'python',
    code: raised?.code,
    ...place,
    message: raised?.message || (raised?.code ?? line),
    taken: last - at,
  };
};

const PYTEST_TITLE = /^_{2,} (?:ERROR (?:at \w+ of|collecting) )?(?<title>\S+) _{2,}$/;
const PYTEST_END = /^_{2,} \S.* _{2,}$|^={3,}|^-{3,} Captured|^(?:FAILED|ERROR) /;
const PYTEST_FRAME = /^(?<file>\S+\.py):(?<line>\d+):(?: in \S+| (?<code>\w+))?$/;
const PYTEST_DETAIL = /^E (?<detail>assert .+|[\w.]+(?:Error|Exception)\b.*|Failed: .+|fixture '.+)/;
const MOST_PYTEST_LINES = 200;

/** Starts at the title, or at the first line marked E when the title is out of sight or misread. */
const readPytest: Reader = (line, at, lines) => {
  const title = parts(line, PYTEST_TITLE)?.title;
  if (!title && !PYTEST_DETAIL.test(line)) return;
  const rest = below(lines, at, MOST_PYTEST_LINES, PYTEST_END);
  const end = rest.findIndex((row) => parts(row, PYTEST_FRAME)?.code);
  const body = [line, ...rest.slice(0, end + 1 || undefined)];
  const detail = parts(
    body.find((row) => PYTEST_DETAIL.test(row)),
    PYTEST_DETAIL,
  )?.detail;
  if (!detail) return;
  return {
    kind: 'pytest',
    code: parts(detail, RAISED)?.code ?? parts(body.at(-1), PYTEST_FRAME)?.code,
    ...ownFrame(framesIn(body, PYTEST_FRAME).reverse()),
    message: title ? `${title}: ${detail}` : detail,
    taken: body.length - 1,
    // A report whose title is out of sight is known only by its detail.
    subjects: [title ?? detail],
  };
};

const readPytestSummary: Reader = (line) => {
  const { file, test, detail } =
    parts(line, /^(?:FAILED|ERROR) (?<file>\S+\.py)::(?<test>\S+)(?: - (?<detail>.+))?$/) ?? {};
  if (!test) return;
  const title = test.replaceAll('::', '.');
  return {
    kind: 'pytest',
    file,
    message: detail ? `${title}: ${detail}` : title,
    subjects: [title, detail],
    summary: true,
  };
};

export const PYTHON_READERS = [readTraceback, readPytest, readPytestSummary];
