import { signal } from '@preact/signals';

export const activeToolName = signal('pen');

export function chooseTool(name: string): void {
  activeToolName.value = name;
}
