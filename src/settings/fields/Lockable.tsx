import { Lock } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import type { Settings } from '../../core/settings/settings.ts';
import { policy } from '../../ui/state/settings.ts';

export function LockNote({ text = 'Set by your organisation' }: { text?: string }): VNode {
  return (
    <p class="lock-note hint">
      <Lock size={13} />
      {text}
    </p>
  );
}

/** Disables the controls of a setting that a policy has set, and says so. */
export function Lockable({ name, children }: { name: keyof Settings; children: ComponentChildren }): VNode {
  const isLocked = name in policy.value;
  return (
    <fieldset class="field" disabled={isLocked} role="none">
      {children}
      {isLocked && <LockNote />}
    </fieldset>
  );
}
