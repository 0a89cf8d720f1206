import { signal, useSignal } from '@preact/signals';
import { ImageUp, Monitor } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { PictureCapture } from '../../core/capture/capture.ts';
import { DEFAULT_ARRANGEMENT, LAYOUTS } from '../../core/combine/arrangement.ts';
import { areaAsCapture, visibleParts } from '../../core/combine/parts.ts';
import { messageOf } from '../../core/error-message.ts';
import type { Entry } from '../../core/library/entry.ts';
import { searchWords } from '../../core/library/search-words.ts';
import { loadPiece, type Piece } from '../../services/combine/combine.ts';
import { indexStale, searchLibrary } from '../../services/items/search.ts';
import { callBackground } from '../../services/messages/background-calls.ts';
import { onChange } from '../../services/store/changes.ts';
import { loadPageText } from '../../services/store/page-text.ts';
import { fetchUnstored } from '../../services/store/unstored-captures.ts';
import { pickFiles } from '../../ui/actions/incoming-files.ts';
import { openCombination } from '../../ui/actions/open-combination.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Choice } from '../../ui/components/Choice.tsx';
import { Dialog } from '../../ui/components/Dialog.tsx';
import { Thumbnail } from '../../ui/components/Thumbnail.tsx';
import { dismiss } from '../../ui/state/announce.ts';
import { captureId, item } from '../document/stored.ts';
import { importPicture } from '../open/import-file.ts';
import { IMAGE_FILES } from '../open/open-files.ts';
import { ownTabId } from '../recording/state.ts';
import './combine.css';

const MAX_LISTED = 24;

const isOpen = signal(false);
const isBusy = signal(false);
const problem = signal('');
const layout = signal(DEFAULT_ARRANGEMENT.layout);
const chosenIds = signal<ReadonlySet<string>>(new Set());

function showProblem(error: unknown): void {
  dismiss();
  problem.value = messageOf(error);
}

async function importFiles(files: readonly File[]): Promise<void> {
  problem.value = '';
  for (const file of files) {
    try {
      const refused = await fetchUnstored(await importPicture(file));
      if (refused) throw new Error(refused.problem);
    } catch (error) {
      problem.value += `${file.name} was not opened. ${messageOf(error)} `;
    }
  }
}

const captureScreen = async (): Promise<void> => callBackground('captureScreen', { tabId: await ownTabId() });

const openPicture = (): PictureCapture | undefined =>
  item.value?.kind === 'picture' ? item.value : undefined;

/** A combination gives its parts one by one, so that the new picture joins them as an equal. */
async function openPieces(): Promise<Piece[]> {
  const capture = openPicture();
  if (!capture) return [];
  const parts = capture.arrangement ? visibleParts(capture, await loadPageText(capture)) : [];
  if (parts.length === 0) return [{ capture, label: '' }];
  return parts.map(({ box, label }) => ({ capture: areaAsCapture(capture, box), label }));
}

async function combineChosen(): Promise<void> {
  isBusy.value = true;
  try {
    const added = await Promise.all([...chosenIds.value].map(loadPiece));
    const style = openPicture()?.arrangement ?? DEFAULT_ARRANGEMENT;
    await openCombination([...(await openPieces()), ...added], { ...style, layout: layout.value });
    isOpen.value = false;
  } catch (error) {
    showProblem(error);
  }
  isBusy.value = false;
}

function toggle(id: string): void {
  chosenIds.value = chosenIds.value.symmetricDifference(new Set([id]));
}

/** Lists the newest pictures, and ticks any that is taken or opened while it shows. */
function Picker(): VNode {
  const [query, entries] = [useSignal(''), useSignal<readonly Entry[] | undefined>(undefined)];
  useEffect(() => {
    const [openedAt, seen] = [Date.now(), new Set<string>()];
    async function refresh(): Promise<void> {
      const asked = query.value;
      const found = await searchLibrary(searchWords(asked), 'picture', MAX_LISTED + 1);
      if (asked !== query.value) return;
      entries.value = found.filter(({ id }) => id !== captureId.value).slice(0, MAX_LISTED);
      for (const { id, createdAt } of entries.value.toReversed()) {
        if (createdAt >= openedAt && !seen.has(id)) toggle(id);
        seen.add(id);
      }
    }
    const update = (): void => void refresh().catch(showProblem);
    const stops = [query.subscribe(update), onChange('capture', update), onChange('entry', update)];
    indexStale().catch(showProblem);
    return () => {
      for (const stop of stops) stop();
    };
  }, []);
  return (
    <>
      <div class="combine-row">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search the library"
          onInput={({ currentTarget }) => {
            query.value = currentTarget.value;
          }}
        />
        <Button
          label="Capture Screen or Window"
          icon={Monitor}
          onClick={() => captureScreen().catch(showProblem)}
        />
        <Button label="Open Image" icon={ImageUp} onClick={() => pickFiles(importFiles, IMAGE_FILES)} />
      </div>
      <div class="combine-picker">
        {entries.value?.map((entry) => (
          <label key={entry.id}>
            <span class="combine-thumbnail">
              <Thumbnail key={entry.revision} entry={entry} />
            </span>
            <span class="checkbox">
              <input
                type="checkbox"
                checked={chosenIds.value.has(entry.id)}
                onChange={() => toggle(entry.id)}
              />
              <span>{entry.title || 'Untitled'}</span>
            </span>
          </label>
        ))}
        {entries.value?.length === 0 && <p class="muted">No other pictures were found.</p>}
      </div>
    </>
  );
}

function AddCaptureDialog(): VNode {
  return (
    <Dialog
      title="Add Capture"
      isOpen={isOpen}
      actions={
        <Button
          label="Combine"
          variant="primary"
          disabled={isBusy.value || chosenIds.value.size === 0}
          onClick={combineChosen}
        />
      }
    >
      <div class="combine">
        <Picker />
        <p class="muted">
          You can also capture another tab now, and it will be ticked here. The result is a new capture.
        </p>
        <Choice
          label="Layout"
          choices={LAYOUTS}
          value={layout.value}
          onChange={(chosen) => {
            layout.value = chosen;
          }}
        />
        {problem.value && <p role="alert">{problem.value}</p>}
      </div>
    </Dialog>
  );
}

export function openAddCapture(): VNode {
  chosenIds.value = new Set();
  problem.value = '';
  layout.value = (openPicture()?.arrangement ?? DEFAULT_ARRANGEMENT).layout;
  isOpen.value = true;
  return <AddCaptureDialog />;
}
