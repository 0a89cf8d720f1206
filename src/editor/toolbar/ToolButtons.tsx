import type { VNode } from 'preact';
import { Button } from '../../ui/components/Button.tsx';
import { activeToolName, chooseTool } from '../tools/active-tool.ts';
import { TOOLS } from '../tools/tools.ts';

const iconFromPath =
  (path: string) =>
  ({ size }: { size?: number }): VNode => (
    <svg
      width={size}
      height={size}
      viewBox="0 0 24 24"
      fill="none"
      stroke="currentColor"
      stroke-width="2"
      stroke-linecap="round"
      stroke-linejoin="round"
      aria-hidden="true"
    >
      <path d={path} />
    </svg>
  );

const BUTTONS = [...TOOLS].map(([name, { label, key, icon }]) => ({
  name,
  label,
  key,
  icon: iconFromPath(icon),
}));

export function ToolButtons(): VNode {
  return (
    <div class="toolbar-group" role="toolbar" aria-label="Tools">
      {BUTTONS.map(({ name, label, key, icon }) => (
        <Button
          key={name}
          label={label}
          icon={icon}
          iconOnly
          variant="quiet"
          shortcut={key.toUpperCase()}
          aria-pressed={activeToolName.value === name}
          onClick={() => chooseTool(name)}
        />
      ))}
    </div>
  );
}
