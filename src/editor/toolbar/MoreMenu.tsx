import { Ellipsis, EyeOff, ImageUp, Keyboard, Library, Settings, Stamp } from 'lucide-preact';
import type { VNode } from 'preact';
import { openLibrary } from '../../services/browser/pages.ts';
import { Menu, MenuItem } from '../../ui/components/Menu.tsx';
import { AgentItems } from '../agent/AgentItems.tsx';
import { ClipPart } from '../clip/Player.tsx';
import { AddCaptureItem } from '../combine/controls.tsx';
import { askToMakePermanent, hasEdits } from '../document/MakePermanent.tsx';
import { stepSet } from '../document/stored.ts';
import { pickImage } from '../open/open-files.ts';
import { showShortcutList } from '../shortcuts/table.ts';
import { ShareItems } from '../steps/ShareItems.tsx';
import { hideAllLikeThis } from '../text/like-this.ts';

export function MoreMenu(): VNode {
  return (
    <Menu label="More" icon={Ellipsis} iconOnly variant="quiet">
      {stepSet.value && <ShareItems />}
      <ClipPart name="CaptionItems" />
      <AgentItems />
      <MenuItem label="Library" icon={Library} run={openLibrary} />
      <MenuItem label="Open Image" icon={ImageUp} shortcut="Ctrl+O" run={pickImage} />
      <AddCaptureItem />
      <MenuItem label="Hide All Like This" icon={EyeOff} shortcut="Shift+H" run={hideAllLikeThis} />
      <MenuItem
        label="Make Edits Permanent"
        icon={Stamp}
        disabled={!hasEdits.value}
        run={askToMakePermanent}
      />
      <hr />
      <MenuItem label="Keyboard Shortcuts" icon={Keyboard} shortcut="?" run={showShortcutList} />
      <MenuItem label="Settings" icon={Settings} run={() => chrome.runtime.openOptionsPage()} />
    </Menu>
  );
}
