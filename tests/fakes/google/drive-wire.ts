/** An error as Drive words it. Thrown anywhere in the stand-in, it becomes the reply. */
export class Refusal extends Error {
  constructor(status, reason, message = '') {
    super(message);
    const error = { code: status, message, errors: [{ domain: 'global', reason, message }] };
    this.reply = { status, json: { error } };
  }
}

export function parseJson(bytes, contentType) {
  if (!contentType?.startsWith('application/json')) throw new Refusal(400, 'badContent', 'Expected JSON');
  try {
    return JSON.parse(bytes.toString());
  } catch {
    throw new Refusal(400, 'parseError', 'Parse Error');
  }
}

/** Accepts exactly a JSON part and then a media part, with CRLF line ends. */
export function parseMultipart({ headers, body }) {
  const boundary = /^multipart\/related; ?boundary=(.+)$/.exec(headers['content-type'])?.[1];
  const [preamble, ...parts] = `\r\n${body.toString('latin1')}`.split(`\r\n--${boundary}`);
  const [metadata, media] = parts.map((part) => /^\r\ncontent-type: ([^\r\n]+)\r\n\r\n(.*)$/is.exec(part));
  if (preamble || parts.length !== 3 || !parts[2].startsWith('--') || !metadata || !media) {
    throw new Refusal(400, 'badContent', 'Malformed multipart body');
  }
  return {
    metadata: parseJson(Buffer.from(metadata[2], 'latin1'), metadata[1]),
    mimeType: media[1],
    bytes: Buffer.from(media[2], 'latin1'),
  };
}

/** Keeps only what `fields=` names, such as `nextPageToken,files(id,name)`. */
export function selectFields(resource, fields) {
  const selected = {};
  for (const [, name, inner] of fields.matchAll(/(\w+)(?:\(([^)]*)\))?/g)) {
    if (!(name in resource)) throw new Refusal(400, 'invalidParameter', `Invalid field selection ${name}`);
    const value = resource[name];
    if (!inner) selected[name] = value;
    else if (Array.isArray(value)) selected[name] = value.map((item) => selectFields(item, inner));
    else selected[name] = selectFields(value, inner);
  }
  return selected;
}

const TEXT = String.raw`'((?:[^'\\]|\\['\\])*)'`;
const TERMS = [
  [`(name|mimeType) ?= ?${TEXT}`, (file, field, value) => file[field] === value],
  ['trashed ?= ?(true|false)', (file, value) => String(file.trashed) === value],
  [`${TEXT} in parents`, (file, id) => file.parents.includes(id)],
  [
    `appProperties has \\{ ?key ?= ?${TEXT} and value ?= ?${TEXT} ?\\}`,
    (file, k, v) => file.appProperties[k] === v,
  ],
].map(([pattern, holds]) => ({ pattern: new RegExp(`^${pattern}(?: and |$)`), holds }));

/** Turns a `q` of terms joined by `and` into a predicate. */
export function parseQuery(query) {
  if (!query) return () => true;
  const term = TERMS.find(({ pattern }) => pattern.test(query));
  if (!term) throw new Refusal(400, 'invalid', 'Invalid Value');
  const [text, ...values] = term.pattern.exec(query);
  const rest = parseQuery(query.slice(text.length));
  return (file) => term.holds(file, ...values.map((value) => value.replace(/\\(.)/g, '$1'))) && rest(file);
}
