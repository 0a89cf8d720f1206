import type { VNode } from 'preact';
import { formatShortcut } from '../../ui/components/Button.tsx';
import { Dialog } from '../../ui/components/Dialog.tsx';
import { isShortcutListOpen, SHORTCUTS } from './table.ts';
import './shortcuts.css';

export function ShortcutList(): VNode {
  return (
    <Dialog title="Keyboard shortcuts" isOpen={isShortcutListOpen}>
      <div class="shortcut-list">
        {Object.entries(SHORTCUTS).map(([group, shortcuts]) => (
          <section key={group}>
            <h3>{group}</h3>
            <dl>
              {shortcuts.map(({ label, chords }) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>
                    <kbd>{formatShortcut(chords[0])}</kbd>
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
