import { type JsonSchema, toJsonSchema } from '@valibot/to-json-schema';
import { type Settings, SettingsSchema } from './settings.ts';

/** The settings that an administrator can set, and how their console labels them. Released keys must stay. */
const POLICIES = {
  googleClientId: {
    title: 'Google client ID',
    description: 'The OAuth client, of type Web application, for Drive.',
  },
  linkAudience: { title: 'Who links are for' },
  hidesSecrets: { title: 'Hide secrets automatically' },
  geminiBaseUrl: { title: 'Gemini base URL', description: 'A gateway that gets all requests for Gemini.' },
  aiDisabled: { title: 'Switch AI off', description: 'Nothing is sent to any model.' },
} satisfies Partial<Record<keyof Settings, JsonSchema>>;

/** The schema of `chrome.storage.managed`, with each type taken from the settings. Only the build calls this. */
export function policySchema(): JsonSchema {
  const properties = (Object.keys(POLICIES) as (keyof typeof POLICIES)[]).map((key) => {
    // Chrome reads only a subset of JSON Schema, so the other keywords are left out.
    const { type, enum: choices } = toJsonSchema(SettingsSchema.entries[key]);
    return [key, { ...POLICIES[key], type, ...(choices && { enum: choices }) }];
  });
  return { type: 'object', properties: Object.fromEntries(properties) };
}
