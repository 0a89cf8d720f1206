import { Check, CircleAlert, Info, LoaderCircle, X } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { announcement, dismiss } from '../state/announce.ts';
import { Button } from './Button.tsx';
import './toast.css';

const ICONS = { done: Check, busy: LoaderCircle, notice: Info, failure: CircleAlert };

/** The page's live region. Mount it once; `announce` fills it. `children` are lasting notices, which are read out too. */
export function Toast({ children }: { children?: ComponentChildren }): VNode {
  const shown = announcement.value;
  const Icon = shown && ICONS[shown.tone];
  return (
    <div class="live-region" role="status" aria-atomic="false">
      {children}
      <div class="toast-region">
        {shown && Icon && (
          <div class={`toast ${shown.tone}`}>
            <Icon size={16} class={shown.tone === 'busy' ? 'spin' : undefined} />
            <span>{shown.text}</span>
            {shown.action && <Button label={shown.action.label} onClick={shown.action.run} />}
            {(shown.tone === 'failure' || shown.tone === 'notice') && (
              <Button label="Dismiss" icon={X} iconOnly variant="quiet" onClick={dismiss} />
            )}
          </div>
        )}
      </div>
    </div>
  );
}
