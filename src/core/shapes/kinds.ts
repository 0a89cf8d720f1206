// One line here registers a shape. The exported name is stored in captures, so it never changes.

export { arrow } from './arrow.ts';
export { blur } from './blur.ts';
export { ellipse } from './ellipse.ts';
export { highlight } from './highlight.ts';
export { line } from './line.ts';
export { magnify } from './magnify.ts';
export { measure } from './measure.ts';
export { pen } from './pen.ts';
export { rectangle } from './rectangle.ts';
export { spotlight } from './spotlight.ts';
export { step } from './step.ts';
export { text } from './text.ts';
