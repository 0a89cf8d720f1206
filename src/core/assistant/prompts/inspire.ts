import type { AskMode } from './mode.ts';

export const inspire: AskMode = {
  name: 'Inspire',
  placeholder: 'What do you like about it?',
  usualQuestion: 'How do I rebuild this look?',
  instructions: `They want to rebuild this look, or the marked part of it, in their own work.
Name the few choices that make it work: layout, spacing, type, colour and depth.
Then give CSS custom properties, and short HTML and CSS for the main piece, in the framework that they name if they name one.
Take colours, fonts and sizes from "commonStyles" and the marks' elements where the facts have them, since those are measured. Say which values you only estimated from the picture.
Use placeholder words and images, never the site's own brand.`,
};
