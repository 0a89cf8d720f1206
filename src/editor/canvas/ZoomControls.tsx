import { Minus, Plus, Scan } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button, formatShortcut } from '../../ui/components/Button.tsx';
import { zoom, zoomByStep, zoomTo } from './camera.ts';

export function ZoomControls(): VNode {
  return (
    <div class="zoom-controls">
      <Button
        label="Zoom Out"
        icon={Minus}
        iconOnly
        variant="quiet"
        shortcut="Ctrl+-"
        onClick={() => zoomByStep(-1)}
      />
      <Button
        label={`${Math.round(zoom.value * 100)}%`}
        title={formatShortcut('Zoom to 100% (Ctrl+1)')}
        variant="quiet"
        class="zoom-level"
        onClick={() => zoomTo(1)}
      />
      <Button
        label="Zoom In"
        icon={Plus}
        iconOnly
        variant="quiet"
        shortcut="Ctrl++"
        onClick={() => zoomByStep(1)}
      />
      <Button
        label="Fit to Window"
        icon={Scan}
        iconOnly
        variant="quiet"
        shortcut="Ctrl+0"
        onClick={() => zoomTo(undefined)}
      />
    </div>
  );
}
