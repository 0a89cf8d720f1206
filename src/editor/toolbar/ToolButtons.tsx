import { Shapes, Wallpaper } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button } from '../../ui/components/Button.tsx';
import { Menu, MenuItem } from '../../ui/components/Menu.tsx';
import { canHaveBackground, openBackgroundPanel } from '../backdrop/open-panel.ts';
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

const ENTRIES = [...TOOLS].map(([name, { label, key, icon, isInMenu }]) => ({
  name,
  label,
  key,
  isInMenu,
  icon: iconFromPath(icon),
}));
const BUTTONS = ENTRIES.filter(({ isInMenu }) => !isInMenu);
const MENU_ITEMS = ENTRIES.filter(({ isInMenu }) => isInMenu);

/** The button takes the icon of the menu's tool that is in use, so that the toolbar always shows the active tool. */
function MoreTools(): VNode {
  const active = MENU_ITEMS.find(({ name }) => name === activeToolName.value);
  return (
    <Menu label="More Tools" icon={active?.icon ?? Shapes} iconOnly variant="quiet" aria-pressed={!!active}>
      {MENU_ITEMS.map(({ name, label, key, icon }) => (
        <MenuItem
          key={name}
          label={label}
          icon={icon}
          shortcut={key.toUpperCase()}
          run={() => chooseTool(name)}
        />
      ))}
      <MenuItem
        label="Background"
        icon={Wallpaper}
        disabled={!canHaveBackground.value}
        run={openBackgroundPanel}
      />
    </Menu>
  );
}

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
      <MoreTools />
    </div>
  );
}
