import type { VNode } from 'preact';
import { openProblem } from './document/open.ts';

export function EmptyState(): VNode {
  return <main class="empty-state">{openProblem.value && <p role="alert">{openProblem.value}</p>}</main>;
}
