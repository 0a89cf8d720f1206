import { CircleCheck } from 'lucide-preact';
import type { VNode } from 'preact';
import { shortcuts } from './browser-state.ts';

export const Done = ({ text }: { text: string }): VNode => (
  <span class="done">
    <CircleCheck size={16} /> {text}
  </span>
);

export function Shortcut({ command }: { command: string }): VNode {
  const keys = shortcuts.value[command];
  return keys ? <kbd>{keys}</kbd> : <span class="muted">Not assigned</span>;
}
