import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Capture } from '../../core/capture/capture.ts';
import { picture } from '../document/stored.ts';
import { placement, scroll, viewport } from './camera.ts';
import { marginsIn } from './fit.ts';
import { watchPointers } from './pointer.ts';
import { mountStage } from './stage.ts';
import { TextField } from './TextField.tsx';
import { ZoomControls } from './ZoomControls.tsx';
import './canvas.css';

const mayBeTransparent = ({ origin, background }: Capture): boolean =>
  !origin.url || background?.colours.length === 0;

function watchSize(scroller: HTMLElement, signal: AbortSignal): void {
  const measure = (): void => {
    const next = { width: scroller.clientWidth, height: scroller.clientHeight, pixelRatio: devicePixelRatio };
    if (JSON.stringify(next) !== JSON.stringify(viewport.peek())) viewport.value = next;
  };
  const observer = new ResizeObserver(measure);
  observer.observe(scroller, { box: 'device-pixel-content-box' });
  signal.addEventListener('abort', () => observer.disconnect());
  measure();
}

/**
 * The browser scrolls an empty element that is as large as the zoomed picture. The stage is only as large as
 * the viewport: it stays fixed over that element and paints the visible part.
 */
export function CanvasView({ children }: { children: ComponentChildren }): VNode {
  const scroller = useRef<HTMLElement>(null);
  const scrollContent = useRef<HTMLDivElement>(null);
  const stage = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!scroller.current || !scrollContent.current || !stage.current) return;
    const mounted = new AbortController();
    watchSize(scroller.current, mounted.signal);
    watchPointers(scroller.current, scrollContent.current, mounted.signal);
    mounted.signal.addEventListener('abort', mountStage(stage.current));
    return () => mounted.abort();
  }, []);

  const { left, top, width, height } = placement.value;
  const margins = marginsIn(viewport.value);
  const readScroll = (): void => {
    const [nowLeft, nowTop] = [scroller.current?.scrollLeft ?? 0, scroller.current?.scrollTop ?? 0];
    if (nowLeft !== scroll.value.left || nowTop !== scroll.value.top)
      scroll.value = { left: nowLeft, top: nowTop };
  };
  const targetScroll = scroll.value;
  useLayoutEffect(() => {
    const { current } = scroller;
    if (current?.scrollLeft !== targetScroll.left || current.scrollTop !== targetScroll.top)
      current?.scrollTo(targetScroll);
    readScroll();
  }, [targetScroll, width, height]);

  return (
    <div class="canvas-view">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and takes the drawing keys */}
      <section ref={scroller} class="scroller" tabIndex={0} aria-label="Canvas" onScroll={readScroll}>
        <div
          ref={scrollContent}
          class="ground"
          style={{
            width: `${Math.floor(width) + margins.width}px`,
            height: `${Math.floor(height) + margins.height}px`,
          }}
        >
          {picture.value && (
            <div
              role="img"
              aria-label="Capture"
              class={mayBeTransparent(picture.value.capture) ? 'capture chequered' : 'capture'}
              style={{ left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` }}
            />
          )}
        </div>
      </section>
      <div ref={stage} class="stage" />
      {children}
      <TextField />
      <ZoomControls />
    </div>
  );
}
