import {
  ArchiveRestore,
  Download,
  Ellipsis,
  Film,
  HardDriveDownload,
  Settings,
  Trash2,
  Upload,
  X,
} from 'lucide-preact';
import type { VNode } from 'preact';
import { isConnectionActive } from '../core/drive/connection.ts';
import { formatBytes } from '../core/format.ts';
import { openSettings } from '../services/browser/pages.ts';
import { isFileOverPage, pickFiles, VIDEO_FILES } from '../ui/actions/incoming-files.ts';
import { Button } from '../ui/components/Button.tsx';
import { Choice } from '../ui/components/Choice.tsx';
import { Menu, MenuItem } from '../ui/components/Menu.tsx';
import { Toast } from '../ui/components/Toast.tsx';
import { ConnectDriveButton } from '../ui/drive/ConnectDriveButton.tsx';
import { announceFailure } from '../ui/state/announce.ts';
import { settings } from '../ui/state/settings.ts';
import { askToDelete, DeleteDialog } from './actions/DeleteDialog.tsx';
import { DroppedVideosDialog } from './actions/DroppedVideosDialog.tsx';
import { downloadZip } from './actions/item-actions.ts';
import { openVideos } from './actions/open-videos.ts';
import { CombineMenu } from './combine/CombineMenu.tsx';
import { LeftBehindFiles } from './drive/LeftBehindFiles.tsx';
import { OtherComputers } from './drive/OtherComputers.tsx';
import { uploadFiles } from './drive/upload.ts';
import { Grid } from './grid/Grid.tsx';
import {
  bytesUsed,
  findShown,
  query,
  selectedIds,
  showOnly,
  type View,
  view,
  waitingCount,
} from './search/listing.ts';
import './library.css';

const exportBackup = async (): Promise<void> => (await import('./backup/backup.ts')).exportLibrary();

function importBackup(): void {
  pickFiles(async (files) => {
    const { importLibrary } = await import('./backup/backup.ts');
    for (const file of files) await importLibrary(file).catch(announceFailure);
  }, '.zip');
}

function pickVideos(): void {
  pickFiles(openVideos, VIDEO_FILES);
}

function select(items: readonly { id: string }[]): void {
  selectedIds.value = new Set(items.map(({ id }) => id));
}

function SelectionBar(): VNode {
  const ids = [...selectedIds.value];
  return (
    <>
      <Button label="Clear Selection" icon={X} iconOnly variant="quiet" onClick={() => select([])} />
      <strong>{ids.length} selected</strong>
      <Button
        label="Select All"
        variant="quiet"
        onClick={() => findShown(Number.POSITIVE_INFINITY).then(select, announceFailure)}
      />
      <CombineMenu ids={ids} />
      <Button label="Download ZIP" icon={Download} onClick={() => downloadZip(ids).catch(announceFailure)} />
      <Button
        label="Delete"
        icon={Trash2}
        variant="danger"
        onClick={() => askToDelete(ids).catch(announceFailure)}
      />
    </>
  );
}

function Views(): VNode {
  const waiting = waitingCount.value > 0 ? `Waiting (${waitingCount.value})` : 'Waiting';
  const choices: Record<string, View> = {
    All: 'all',
    Pinned: 'pinned',
    Images: 'picture',
    Clips: 'clip',
    Steps: 'steps',
    Files: 'file',
    [waiting]: 'waiting',
    ...(isConnectionActive(settings.value.driveConnection) && { 'Other computers': 'elsewhere' }),
  };
  return (
    <Choice
      label="Show"
      choices={choices}
      value={view.value}
      onChange={(chosen) => showOnly({ view: chosen })}
    />
  );
}

export function Library(): VNode {
  return (
    <div class={isFileOverPage.value ? 'library over' : 'library'}>
      <header>
        <div class="bar">
          <img src="/icons/icon-128.png" alt="" width={28} height={28} />
          <h1>Library</h1>
          <input
            type="search"
            aria-label="Search"
            placeholder="Search titles, sites, text and answers"
            value={query.value}
            onInput={({ currentTarget }) => showOnly({ query: currentTarget.value })}
          />
          {!isConnectionActive(settings.value.driveConnection) && <ConnectDriveButton />}
          <Button
            label="Upload Files"
            icon={Upload}
            variant="primary"
            onClick={() => pickFiles(uploadFiles)}
          />
          <Menu label="More" icon={Ellipsis} iconOnly variant="quiet">
            <MenuItem label="Open Video" icon={Film} run={pickVideos} />
            <MenuItem label="Export Library" icon={HardDriveDownload} run={exportBackup} />
            <MenuItem label="Import Library" icon={ArchiveRestore} run={importBackup} />
            <hr />
            <MenuItem label="Settings" icon={Settings} run={() => openSettings('library')} />
          </Menu>
        </div>
        <div class="bar">
          {selectedIds.value.size > 0 ? <SelectionBar /> : <Views />}
          <span class="space muted">
            {bytesUsed.value !== undefined && `${formatBytes(bytesUsed.value)} used on this computer`}
          </span>
          <Toast />
        </div>
      </header>
      <main>
        <LeftBehindFiles />
        {view.value === 'elsewhere' ? <OtherComputers /> : <Grid />}
      </main>
      <DeleteDialog />
      <DroppedVideosDialog />
    </div>
  );
}
