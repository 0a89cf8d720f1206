import { Copy, Download, Ellipsis, Pin, ScanText, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Entry } from '../../core/library/entry.ts';
import { formatClock } from '../../core/recording/recording.ts';
import { editorUrl } from '../../services/browser/pages.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Menu, MenuItem } from '../../ui/components/Menu.tsx';
import { Thumbnail } from '../../ui/components/Thumbnail.tsx';
import { DriveControls } from '../../ui/drive/DriveControls.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { askToDelete } from '../actions/DeleteDialog.tsx';
import { copyItemImage, copyItemText, downloadItem, togglePin } from '../actions/item-actions.ts';
import { selectedIds } from '../search/listing.ts';
import { useSpokenMatch } from '../search/use-spoken-match.ts';
import './card.css';

const KIND_NAMES = { picture: 'Image', clip: 'Clip', steps: 'Steps', file: 'File' };

export const DATE_TIME_FORMAT = new Intl.DateTimeFormat(undefined, {
  dateStyle: 'medium',
  timeStyle: 'short',
});

export function Card({ entry }: { entry: Entry }): VNode {
  const { id, kind, revision, site, createdAt, tags } = entry;
  const title = entry.title || 'Untitled';
  const thumbnail = <Thumbnail key={revision} entry={entry} />;
  const spoken = useSpokenMatch(entry);
  const toggleSelected = (): void => {
    selectedIds.value = selectedIds.value.symmetricDifference(new Set([id]));
  };
  return (
    <article class="card" aria-label={title}>
      {kind === 'file' ? (
        <div class="thumbnail">{thumbnail}</div>
      ) : (
        <a
          class="thumbnail"
          href={editorUrl({ id, ...(spoken && { at: String(spoken.source.start) }) })}
          target="_blank"
          rel="noreferrer"
          aria-label={`Open ${title}`}
        >
          {thumbnail}
          {kind === 'steps' && <span class="kind">Steps</span>}
          {spoken && (
            <span class="spoken" title={spoken.text}>
              <b>{formatClock(spoken.start * 1000)}</b> {spoken.text}
            </span>
          )}
        </a>
      )}
      <input
        type="checkbox"
        aria-label={`Select ${title}`}
        checked={selectedIds.value.has(id)}
        onChange={toggleSelected}
      />
      <Button
        label="Pin"
        icon={Pin}
        iconOnly
        class="pin"
        aria-pressed={tags.includes('pinned')}
        onClick={() => togglePin(entry).catch(announceFailure)}
      />
      <header>
        <h2 title={title} dir="auto">
          {title}
        </h2>
        <p class="muted">
          <span>{site || KIND_NAMES[kind]}</span> · {DATE_TIME_FORMAT.format(createdAt)}
        </p>
        <Menu label="Actions" icon={Ellipsis} iconOnly variant="quiet">
          {kind === 'picture' && <MenuItem label="Copy Image" icon={Copy} run={() => copyItemImage(id)} />}
          {kind === 'picture' && <MenuItem label="Copy Text" icon={ScanText} run={() => copyItemText(id)} />}
          <MenuItem label="Download" icon={Download} run={() => downloadItem(id)} />
          <MenuItem label="Delete" icon={Trash2} run={() => askToDelete([id])} />
        </Menu>
      </header>
      <footer>
        <DriveControls id={id} revision={revision} isPdf={entry.kind === 'steps'} />
      </footer>
    </article>
  );
}
