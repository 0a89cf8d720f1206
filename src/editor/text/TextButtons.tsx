import { EyeOff, ScanText } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button } from '../../ui/components/Button.tsx';
import { copyVisibleText } from './page-text.ts';
import { exposedCount, hideSecrets } from './secrets.ts';

export function HideSecretsButton(): VNode {
  const count = exposedCount.value;
  return (
    <Button
      label="Hide Secrets"
      icon={EyeOff}
      class="collapses-last"
      shortcut="Shift+B"
      aria-description={count > 0 ? `${count} found` : undefined}
      onClick={hideSecrets}
    >
      {count > 0 && <span class="count">{count}</span>}
    </Button>
  );
}

export function CopyTextButton(): VNode {
  return <Button label="Copy Text" icon={ScanText} iconOnly shortcut="Shift+T" onClick={copyVisibleText} />;
}
