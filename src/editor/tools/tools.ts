import { SHAPE_KINDS } from '../../core/shapes/registry.ts';
import { drawingTool } from './draw.ts';
import type { Tool } from './tool.ts';

/** By name, in toolbar order. */
export const TOOLS: ReadonlyMap<string, Tool> = new Map([
  ...[...SHAPE_KINDS].map(([name, kind]) => [name, drawingTool(name, kind)] as const),
]);
