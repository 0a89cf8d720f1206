// One line here registers a shape. The exported name is stored in captures, so it never changes.
export { blur } from './blur.ts';
export { ellipse } from './ellipse.ts';
export { pen } from './pen.ts';
export { rectangle } from './rectangle.ts';
