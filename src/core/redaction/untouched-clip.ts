import { type Clip, isRetimed } from '../capture/capture.ts';

/** The fields of a clip's record that cannot change a frame. `trim` is judged by its value. */
const HARMLESS_FIELDS: ReadonlySet<string> = new Set<keyof Clip>([
  'version',
  'kind',
  'id',
  'createdAt',
  'revision',
  'origin',
  'gaps',
  'source',
  'clip',
  'trim',
  'pixelRatio',
]);

const isEmpty = (value: unknown): boolean => value == null || (Array.isArray(value) && value.length === 0);

/**
 * Whether the clip's stored frames may leave as they are. This lists what is safe, so a new kind of edit counts as one
 * without anyone having to remember this function.
 */
export const hasUntouchedFrames = (clip: Clip): boolean =>
  !isRetimed(clip) &&
  Object.entries(clip).every(([field, value]) => HARMLESS_FIELDS.has(field) || isEmpty(value));
