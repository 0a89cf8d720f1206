import type { VNode } from 'preact';

export function ToolOptions(): VNode {
  return <div />;
}
