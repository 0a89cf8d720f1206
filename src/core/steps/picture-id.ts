// A step's picture has its set's id in front of its own, so one key range finds all the pictures of a set.

const SEPARATOR = '.step.';

export const pictureIdPrefix = (setId: string): string => setId + SEPARATOR;

export const newPictureId = (setId: string): string => pictureIdPrefix(setId) + crypto.randomUUID();

/** The set that a capture belongs to, or undefined if it is an item of its own. */
export const setIdOf = (captureId: string): string | undefined =>
  captureId.includes(SEPARATOR) ? captureId.slice(0, captureId.lastIndexOf(SEPARATOR)) : undefined;
