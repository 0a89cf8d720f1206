import { ChevronRight } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { readSettings, type Settings } from '../../core/settings/settings.ts';
import { policy, settings } from '../../ui/state/settings.ts';
import './fold.css';

const DEFAULTS = readSettings({});

interface Props {
  id: string;
  title: string;
  /** Says in a few words what is inside. */
  hint: string;
  /** The settings inside. If one has been changed or locked, the fold starts open. */
  holds?: readonly (keyof Settings)[];
  /** Another reason to start open. */
  isInUse?: boolean;
  children: ComponentChildren;
}

const isCustomised = (name: keyof Settings): boolean =>
  name in policy.value || JSON.stringify(settings.value[name]) !== JSON.stringify(DEFAULTS[name]);

/** Settings that few people need, folded to one line. */
export function Fold({ id, title, hint, holds = [], isInUse = false, children }: Props): VNode {
  const details = useRef<HTMLDetailsElement>(null);
  const shouldOpen = isInUse || holds.some(isCustomised);
  // Only the user closes it. Otherwise clearing a field would fold it away under the caret.
  useLayoutEffect(() => {
    if (shouldOpen && details.current) details.current.open = true;
  }, [shouldOpen]);
  return (
    <details ref={details} id={id} class="fold">
      <summary>
        <ChevronRight size={16} />
        <strong>{title}</strong>
        <span class="hint">{hint}</span>
      </summary>
      <div>{children}</div>
    </details>
  );
}

/** Scrolls to the section, fold or field with this id, and opens the fold that holds it. */
export function reveal(id: string): void {
  const target = document.getElementById(id);
  const fold = target?.closest('details');
  if (fold) fold.open = true;
  target?.scrollIntoView();
}
