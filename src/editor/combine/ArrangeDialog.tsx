import { signal, useSignal } from '@preact/signals';
import { ArrowDown, ArrowUp, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { PictureCapture } from '../../core/capture/capture.ts';
import { FILLS, LAYOUTS, MAX_GAP, MAX_LABEL_LENGTH, type Part } from '../../core/combine/arrangement.ts';
import { sheetProblem } from '../../core/combine/layout.ts';
import { areaAsCapture, visibleParts } from '../../core/combine/parts.ts';
import { messageOf } from '../../core/error-message.ts';
import { rectOfSize } from '../../core/geometry/geometry.ts';
import { type Draft, paintDraft, sheetOf } from '../../services/combine/rearrange.ts';
import { redactPicture } from '../../services/redaction/picture.ts';
import type { Picture } from '../../services/render/picture.ts';
import { loadPageText } from '../../services/store/page-text.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Choice } from '../../ui/components/Choice.tsx';
import { Dialog } from '../../ui/components/Dialog.tsx';
import { picture } from '../document/stored.ts';
import { arrange } from './arrange.ts';
import './combine.css';

const PREVIEW_ROOM = { width: 600, height: 220 };
const LABEL_HINTS = ['Label, such as Before', 'Label, such as After'];

type Combination = Picture & { readonly capture: PictureCapture };

const isOpen = signal(false);

function Preview({ shown: { capture, bitmap }, draft }: { shown: Combination; draft: Draft }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const flat = useMemo(
    () => redactPicture({ bitmap, capture: areaAsCapture(capture, rectOfSize(capture.source)) }).flatten(),
    [capture],
  );
  const sheet = sheetOf(draft, capture.source.scale);
  const zoom = Math.min(1, PREVIEW_ROOM.width / sheet.width, PREVIEW_ROOM.height / sheet.height);
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    context.canvas.width = Math.ceil(sheet.width * zoom * devicePixelRatio);
    context.canvas.height = Math.ceil(sheet.height * zoom * devicePixelRatio);
    context.scale(zoom * devicePixelRatio, zoom * devicePixelRatio);
    paintDraft(context, flat, draft, sheet);
  }, [draft]);
  return (
    <div class="combine-preview" style={{ height: `${PREVIEW_ROOM.height + 20}px` }}>
      <canvas ref={canvas} role="img" aria-label="Preview" style={{ width: `${sheet.width * zoom}px` }} />
    </div>
  );
}

interface PartListProps {
  parts: readonly Part[];
  onChange(parts: Part[]): void;
  onEnter(): void;
}

/** Moves the focus out of a row that is about to be removed. */
function focusNeighbour(inRow: Element): void {
  const row = inRow.closest('li');
  (row?.nextElementSibling ?? row?.previousElementSibling)?.querySelector('input')?.focus();
}

function PartList({ parts, onChange, onEnter }: PartListProps): VNode {
  return (
    <ol class="combine-parts" aria-label="Order">
      {parts.map((part, index) => {
        const [number, others] = [index + 1, parts.toSpliced(index, 1)];
        // The order wraps around, so that no button is disabled under the focus.
        const move = (by: number): void =>
          onChange(others.toSpliced((index + by + parts.length) % parts.length, 0, part));
        return (
          <li key={`${part.box.x} ${part.box.y}`} class="combine-row">
            <span class="muted">{number}</span>
            <input
              type="text"
              aria-label={`Label ${number}`}
              placeholder={LABEL_HINTS[index] ?? 'Label'}
              maxLength={MAX_LABEL_LENGTH}
              value={part.label}
              onKeyDown={({ key, isComposing }) => key === 'Enter' && !isComposing && onEnter()}
              onInput={({ currentTarget }) =>
                onChange(parts.with(index, { ...part, label: currentTarget.value }))
              }
            />
            <Button
              label={`Move ${number} Earlier`}
              icon={ArrowUp}
              iconOnly
              variant="quiet"
              onClick={() => move(-1)}
            />
            <Button
              label={`Move ${number} Later`}
              icon={ArrowDown}
              iconOnly
              variant="quiet"
              onClick={() => move(1)}
            />
            <Button
              label={`Remove ${number}`}
              icon={X}
              iconOnly
              variant="quiet"
              disabled={others.length === 0}
              onClick={({ currentTarget }) => {
                focusNeighbour(currentTarget);
                onChange(others);
              }}
            />
          </li>
        );
      })}
    </ol>
  );
}

function ArrangeDialog({ shown, initial }: { shown: Combination; initial: Draft }): VNode {
  const [draft, isBusy, failure] = [useSignal(initial), useSignal(false), useSignal('')];
  const { source, crop } = shown.capture;
  const tooLarge = sheetProblem(sheetOf(draft.value, source.scale));
  function change(changes: Partial<Draft>): void {
    draft.value = { ...draft.value, ...changes };
  }
  const canApply = !isBusy.value && !tooLarge;
  async function apply(): Promise<void> {
    if (!canApply) return;
    isBusy.value = true;
    try {
      if (draft.value !== initial) await arrange(source.id, draft.value);
      isOpen.value = false;
    } catch (error) {
      failure.value = messageOf(error);
    }
    isBusy.value = false;
  }
  return (
    <Dialog
      title="Arrange"
      isOpen={isOpen}
      actions={<Button label="Apply" variant="primary" disabled={!canApply} onClick={apply} />}
    >
      <div class="combine">
        <Preview shown={shown} draft={draft.value} />
        <div class="combine-row">
          <Choice
            label="Layout"
            choices={LAYOUTS}
            value={draft.value.layout}
            onChange={(layout) => change({ layout })}
          />
          <label class="combine-row">
            Gap
            <input
              type="range"
              max={MAX_GAP}
              step={4}
              value={draft.value.gap}
              onInput={({ currentTarget }) => change({ gap: currentTarget.valueAsNumber })}
            />
          </label>
          <div class="combine-row">
            <span aria-hidden="true">Fill</span>
            <Choice
              label="Fill"
              choices={FILLS}
              value={draft.value.fill}
              onChange={(fill) => change({ fill })}
            />
          </div>
        </div>
        <PartList parts={draft.value.parts} onChange={(parts) => change({ parts })} onEnter={apply} />
        {crop && <p class="muted">What you cropped away will be left out of the new arrangement.</p>}
        {(tooLarge || failure.value) && <p role="alert">{tooLarge ?? failure.value}</p>}
      </div>
    </Dialog>
  );
}

export async function openArrange(): Promise<VNode | undefined> {
  const shown = picture.value;
  if (shown?.capture.kind !== 'picture' || !shown.capture.arrangement) return undefined;
  const parts = visibleParts(shown.capture, await loadPageText(shown.capture));
  if (parts.length === 0) throw new Error('The crop leaves none of the pictures. Widen it and try again.');
  isOpen.value = true;
  return (
    <ArrangeDialog
      key={crypto.randomUUID()}
      shown={{ ...shown, capture: shown.capture }}
      initial={{ ...shown.capture.arrangement, parts }}
    />
  );
}
