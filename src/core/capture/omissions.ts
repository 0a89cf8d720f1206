/** Why a full-page capture that ran to its end may still lack part of the page. */
export const OMISSIONS = {
  frame: 'It shows a frame from another site, which Chrome does not let us scroll.',
  pdf: 'Chrome does not let us scroll its PDF viewer.',
  script: 'It draws or scrolls its content by script, so only what was in sight could be taken.',
  pane: 'It has an area that scrolls by itself, and not all of that could be taken.',
  unrevealed: 'Some of its content appears only when you scroll it yourself.',
} as const;

export type Omission = keyof typeof OMISSIONS;
