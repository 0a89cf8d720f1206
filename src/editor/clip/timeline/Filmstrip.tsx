import { computed } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Clip } from '../../../core/capture/capture.ts';
import { exportArea } from '../../../core/capture/capture.ts';
import { clamp } from '../../../core/geometry/geometry.ts';
import { currentClip } from '../../document/stored.ts';

const TILE_HEIGHT = 44;
const [MIN_TILES, MAX_TILES] = [6, 20];
/** Each painting decodes the clip again, so it waits for a pause in the editing. */
const SETTLE_MS = 400;

/** The whole source, with the marks that are on it but without zooms. */
const uncut = (capture: Clip): Clip => ({ ...capture, trim: null, zooms: null, revision: 0 });

const look = computed(() => currentClip.value && JSON.stringify(uncut(currentClip.value)));

async function paintTiles(strip: HTMLElement, capture: Clip, signal: AbortSignal): Promise<void> {
  const { sampleFrames } = await import('../../../services/media/clips/frames.ts');
  const { width, height } = exportArea(capture);
  const count = clamp(Math.round(strip.clientWidth / ((TILE_HEIGHT * width) / height)), MIN_TILES, MAX_TILES);
  // Twice the size on screen keeps a tile sharp when it is cropped to fill its place.
  const room = { width: (2 * devicePixelRatio * strip.clientWidth) / count, height };
  while (strip.children.length > count) strip.lastChild?.remove();
  while (strip.children.length < count) strip.append(document.createElement('canvas'));
  const tiles = strip.querySelectorAll('canvas').values();
  for await (const { context } of sampleFrames(capture, count, room)) {
    const tile = tiles.next().value;
    if (signal.aborted || !tile) return;
    [tile.width, tile.height] = [context.canvas.width, context.canvas.height];
    tile.getContext('2d')?.drawImage(context.canvas, 0, 0);
  }
}

/** Small frames along the timeline. They are flattened as an export's are, so they show nothing under a blur. */
export function Filmstrip(): VNode {
  const strip = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const [element, capture] = [strip.current, currentClip.peek()];
    if (!element || !capture) return undefined;
    const outdated = new AbortController();
    // The player reports a clip that cannot be decoded.
    const paint = () =>
      paintTiles(element, uncut(capture), outdated.signal).catch(() => element.replaceChildren());
    const timer = setTimeout(paint, element.hasChildNodes() ? SETTLE_MS : 0);
    return () => {
      clearTimeout(timer);
      outdated.abort();
    };
  }, [look.value]);
  return <div ref={strip} class="filmstrip" role="img" aria-label="Filmstrip" />;
}
