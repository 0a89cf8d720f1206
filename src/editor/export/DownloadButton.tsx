import { ChevronDown, Download } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button } from '../../ui/components/Button.tsx';
import { Menu } from '../../ui/components/Menu.tsx';
import { download } from './download.ts';
import { ExportForm } from './ExportForm.tsx';
import './export.css';

export function DownloadButton(): VNode {
  return (
    <div class="split-button">
      <Button
        label="Download"
        icon={Download}
        class="collapses"
        shortcut="Ctrl+S"
        onClick={() => download()}
      />
      <Menu label="Export Options" icon={ChevronDown} iconOnly>
        <ExportForm />
      </Menu>
    </div>
  );
}
