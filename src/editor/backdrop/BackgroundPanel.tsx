import { X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Background, MAX_PADDING, MAX_RADIUS, RATIOS } from '../../core/backdrop/background.ts';
import { exportArea } from '../../core/capture/capture.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Checkbox } from '../../ui/components/Checkbox.tsx';
import { Choice } from '../../ui/components/Choice.tsx';
import { changeSettings, settings, settingsLoaded } from '../../ui/state/settings.ts';
import { shownPicture } from '../document/preview.ts';
import { picture } from '../document/stored.ts';
import { activeToolName, chooseTool } from '../tools/active-tool.ts';
import { FillChoice } from './FillChoice.tsx';
import { applyBackground, previewBackground, removeBackground } from './style.ts';
import './background.css';

const FRAMES = { None: 'none', Light: 'light', Dark: 'dark' } as const;

function BackgroundPanel({ close }: { close(): void }): VNode | null {
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => panel.current?.focus(), []);
  const capture = shownPicture.value?.capture;
  if (!capture) return null;
  const style = capture.background ?? settings.value.lastBackground;
  const change = (changed: Partial<Background>): void => applyBackground({ ...style, ...changed });
  const { width, height } = exportArea(capture);
  const { defaultBackground } = settings.value;
  const isDefault = JSON.stringify(defaultBackground) === JSON.stringify(style);

  const slider = (label: string, key: 'padding' | 'radius', most: number, step: number): VNode => (
    <label class="background-row">
      <span>{label}</span>
      <input
        type="range"
        aria-label={label}
        max={most}
        step={step}
        value={style[key]}
        onInput={({ currentTarget }) => previewBackground({ ...style, [key]: currentTarget.valueAsNumber })}
        onChange={({ currentTarget }) => change({ [key]: currentTarget.valueAsNumber })}
        // A drag that ends where it began fires no change, and would leave its preview behind.
        onPointerUp={({ currentTarget }) => change({ [key]: currentTarget.valueAsNumber })}
      />
      <span class="muted">{style[key]}</span>
    </label>
  );

  return (
    <aside
      ref={panel}
      class="background-panel"
      aria-label="Background Style"
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div class="background-heading">
        <h2>Background</h2>
        <span class="muted">{`${width} × ${height}`}</span>
        <Button label="Close" icon={X} iconOnly variant="quiet" onClick={close} />
      </div>
      <FillChoice
        colours={style.colours}
        onPreview={(colours) => previewBackground({ ...style, colours })}
        onChange={(colours) => change({ colours })}
      />
      {slider('Padding', 'padding', MAX_PADDING, 4)}
      {slider('Corners', 'radius', MAX_RADIUS, 1)}
      <Checkbox label="Shadow" checked={style.hasShadow} onChange={(hasShadow) => change({ hasShadow })} />
      <h3>Ratio</h3>
      <Choice label="Ratio" choices={RATIOS} value={style.ratio} onChange={(ratio) => change({ ratio })} />
      <h3>Browser frame</h3>
      <Choice
        label="Browser frame"
        choices={FRAMES}
        value={style.frame}
        onChange={(frame) => change({ frame })}
      />
      {style.frame !== 'none' && capture.origin.url && capture.kind === 'picture' && (
        <Checkbox
          label="Show the address"
          checked={style.showsAddress}
          onChange={(showsAddress) => change({ showsAddress })}
        />
      )}
      <div class="background-footer">
        <Checkbox
          label="Use for new captures"
          checked={isDefault}
          onChange={(isOn) => changeSettings({ defaultBackground: isOn ? style : null })}
        />
        {defaultBackground && !isDefault && (
          <Button
            label="Clear Default Style"
            variant="quiet"
            onClick={() => changeSettings({ defaultBackground: null })}
          />
        )}
        <Button
          label={capture.background ? 'Remove Background' : 'Add Background'}
          onClick={capture.background ? removeBackground : () => change({})}
        />
      </div>
    </aside>
  );
}

/** Gives a bare picture the last style at once, and returns the panel that changes it. */
export async function startBackground(close: () => void): Promise<VNode> {
  await settingsLoaded;
  // The crop tool shows the bare source.
  if (activeToolName.value === 'crop') chooseTool('select');
  if (!picture.value?.capture.background) applyBackground(settings.value.lastBackground);
  return <BackgroundPanel close={close} />;
}
