import { signal } from '@preact/signals';
import { EyeOff } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Capture } from '../../core/capture/capture.ts';
import { centre, contains, type Point } from '../../core/geometry/geometry.ts';
import { blursFor, exposedSecrets } from '../../core/secrets/index.ts';
import { textOf } from '../../core/secrets/phrases.ts';
import type { Secret } from '../../core/secrets/rule.ts';
import { WordIndex, wordAt } from '../../core/secrets/word-index.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Dialog } from '../../ui/components/Dialog.tsx';
import { MenuItem } from '../../ui/components/Menu.tsx';
import { announce, announceFailure } from '../../ui/state/announce.ts';
import { addShapes } from '../document/editing.ts';
import { selectionBounds } from '../document/selection.ts';
import { currentClip, picture, stepSet } from '../document/stored.ts';
import { readInFull } from './page-text.ts';
import './like-this.css';

const LABEL = 'Hide All Like This';
const MENU_SIZE = { width: 260, height: 60 };
const isAsking = signal(false);

/** Blurs what `find` finds in the open picture, or in every picture of a set of steps. */
async function blurFound(find: (capture: Capture, text: PageText) => Secret[]): Promise<Secret[]> {
  if (stepSet.value) {
    const { hideSecretsInSteps } = await import('../steps/hide-secrets.ts');
    return (await hideSecretsInSteps(find)).flat();
  }
  const text = await readInFull();
  const found = picture.value ? find(picture.value.capture, text) : [];
  addShapes(found.flatMap(blursFor));
  return found;
}

/** Blurs each place where the words show, as one undo step. */
async function hideEverywhere(words: string): Promise<void> {
  let isFound = false;
  const exposed = await blurFound((capture, { fragments }) => {
    const places = new WordIndex(fragments)
      .find(words)
      .map((place) => ({ kind: 'own' as const, fragments: place.fragments }));
    isFound ||= places.length > 0;
    return exposedSecrets(capture, places);
  });
  const count = `${exposed.length} ${exposed.length === 1 ? 'place' : 'places'}`;
  const nothing = isFound
    ? `“${words}” is hidden already.`
    : `“${words}” was not found. Draw a blur over it instead.`;
  const outcome =
    exposed.length > 0 ? `Hid “${words}” in ${count}. Look it over: some may have been missed.` : nothing;
  if (currentClip.value) announce(`${outcome} Only this frame was searched.`, 'notice');
  else announce(outcome, isFound ? 'done' : 'notice');
}

async function hideWordAt(point: Point): Promise<void> {
  const word = wordAt((await readInFull()).fragments, point);
  if (word) await hideEverywhere(word);
  else announce('No word was found there. Right-click on a word, or draw a blur.', 'notice');
}

export function wordMenu(point: Point, { clientX, clientY, timeStamp }: MouseEvent): VNode {
  const left = Math.min(clientX, innerWidth - MENU_SIZE.width);
  const top = Math.min(clientY, innerHeight - MENU_SIZE.height);
  function show(menu: HTMLElement | null): void {
    queueMicrotask(() => {
      menu?.showPopover();
      menu?.querySelector('button')?.focus();
    });
  }
  return (
    <div
      key={timeStamp}
      ref={show}
      popover="auto"
      class="menu"
      style={`position: fixed; position-area: none; margin: 0; inset: ${top}px auto auto ${left}px`}
    >
      <MenuItem label={LABEL} icon={EyeOff} run={() => hideWordAt(point)} />
    </div>
  );
}

function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
  event.preventDefault();
  const words = String(new FormData(event.currentTarget).get('words')).trim();
  event.currentTarget.closest('dialog')?.close();
  hideEverywhere(words).catch(announceFailure);
}

/** Returns a dialog that asks for the words, unless the selection lies over some. */
export async function hideLikeSelection(): Promise<VNode | undefined> {
  const area = selectionBounds.value;
  const picked =
    area && textOf((await readInFull()).fragments.filter((part) => contains(area, centre(part))));
  if (picked) {
    await hideEverywhere(picked);
    return undefined;
  }
  isAsking.value = true;
  return (
    <Dialog
      title={LABEL}
      isOpen={isAsking}
      actions={<Button label="Hide All" variant="primary" type="submit" form="like-this" />}
    >
      <form id="like-this" onSubmit={submit}>
        <label>
          Word or phrase
          <input name="words" type="text" required pattern=".*\S.*" maxLength={200} autocomplete="off" />
        </label>
        <p>You can also right-click a word in the picture.</p>
      </form>
    </Dialog>
  );
}
