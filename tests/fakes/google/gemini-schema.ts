import * as v from 'valibot';

const SIGNATURES = {
  'image/png': '\x89PNG',
  'image/jpeg': '\xff\xd8\xff',
  'image/webp': 'RIFF',
  'video/webm': '\x1aE\xdf\xa3',
  'audio/webm': '\x1aE\xdf\xa3',
  'audio/wav': 'RIFF',
  'video/mp4': '\0\0\0',
};

const InlineData = v.pipe(
  v.strictObject({ mimeType: v.picklist(Object.keys(SIGNATURES)), data: v.string() }),
  v.check(({ data }) => Buffer.from(data, 'base64').toString('base64') === data, 'Base64 decoding failed.'),
  v.check(
    ({ mimeType, data }) => atob(data.slice(0, 8)).startsWith(SIGNATURES[mimeType]),
    'Unable to process input media.',
  ),
);

const videoMetadata = v.optional(v.strictObject({ fps: v.pipe(v.number(), v.gtValue(0), v.maxValue(24)) }));

export const Resolution = v.picklist(['LOW', 'MEDIUM', 'HIGH'].map((level) => `MEDIA_RESOLUTION_${level}`));

const Part = v.union([
  v.strictObject({ text: v.pipe(v.string(), v.nonEmpty()), thoughtSignature: v.optional(v.string()) }),
  v.strictObject({ inlineData: InlineData, videoMetadata }),
  v.strictObject({
    fileData: v.strictObject({ mimeType: v.picklist(Object.keys(SIGNATURES)), fileUri: v.string() }),
    videoMetadata,
  }),
]);

const Content = v.strictObject({
  role: v.picklist(['user', 'model']),
  parts: v.pipe(v.array(Part), v.nonEmpty()),
});

const GenerationConfig = v.pipe(
  v.strictObject({
    responseMimeType: v.optional(v.picklist(['text/plain', 'application/json'])),
    responseJsonSchema: v.optional(v.looseObject({})),
    mediaResolution: v.optional(Resolution),
  }),
  v.check(
    (config) => !config.responseJsonSchema || config.responseMimeType === 'application/json',
    'A response schema needs the type application/json.',
  ),
);

const takesTurns = (contents) =>
  contents.length % 2 === 1 && contents.every(({ role }, index) => role === (index % 2 ? 'model' : 'user'));

/** The body of a request for an answer. As at Google, an unknown field is an error. */
export const GenerateRequest = v.pipe(
  v.string(),
  v.parseJson(),
  v.strictObject({
    contents: v.pipe(v.array(Content), v.check(takesTurns, 'Turns must alternate, and end with the user.')),
    systemInstruction: v.optional(Content),
    store: v.optional(v.boolean()),
    continuationToken: v.optional(v.string()),
    generationConfig: v.optional(GenerationConfig),
  }),
);
