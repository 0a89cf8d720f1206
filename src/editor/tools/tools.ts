import { SHAPE_KINDS } from '../../core/shapes/registry.ts';
import { measureTool } from '../inspect/measure-tool.ts';
import { pickerTool } from '../inspect/picker-tool.ts';
import { cropTool } from './crop.ts';
import { drawingTool } from './draw.ts';
import { selectTool } from './select.ts';
import type { Tool } from './tool.ts';

/** All tools by name, in toolbar order. */
export const TOOLS: ReadonlyMap<string, Tool> = new Map([
  ['select', selectTool],
  ...[...SHAPE_KINDS].map(([name, kind]) => [name, drawingTool(name, kind)] as const),
  ['crop', cropTool],
  // This takes the place of the plain drawing tool for its shape.
  ['measure', measureTool],
  ['picker', pickerTool],
]);
