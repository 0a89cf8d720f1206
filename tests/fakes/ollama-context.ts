const PICTURE_TOKENS = 768;
/** JSON, code and numbers cost more than prose does, which has about four characters to a token. */
const CHARACTERS_PER_TOKEN = 3.5;

const tokensOf = (messages) =>
  messages.reduce(
    (sum, { text, picture }) => sum + (picture ? PICTURE_TOKENS : text.length / CHARACTERS_PER_TOKEN),
    0,
  );

/**
 * What reaches the model of a request. Ollama makes each content part a message of its own, and drops messages
 * from the front until the rest fit. It always keeps the system message and the last one, and reports nothing.
 */
export function truncate(messages, contextTokens) {
  const all = messages.flatMap(({ role, content }) =>
    typeof content === 'string'
      ? { role, text: content }
      : content.map(({ text = '', image_url }) => ({
          role,
          text,
          picture: image_url && Buffer.from(image_url.url.split(',')[1], 'base64'),
        })),
  );
  const system = all.filter(({ role }) => role === 'system');
  const rest = all.filter(({ role }) => role !== 'system');
  while (rest.length > 1 && tokensOf([...system, ...rest]) > contextTokens) rest.shift();
  const kept = [...system, ...rest];
  return {
    text: kept.map(({ text }) => text).join('\n'),
    pictures: kept.flatMap(({ picture }) => picture ?? []),
    dropped: all.length - kept.length,
  };
}
