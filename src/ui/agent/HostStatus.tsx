import { Copy } from 'lucide-preact';
import type { VNode } from 'preact';
// biome-ignore lint/style/noRestrictedImports: the command holds nothing of any item
import { asRedacted } from '../../core/redaction/brand.ts';
import { connectCommand, describeHost, type HostState, needsConnecting } from '../../services/agent/host.ts';
import { copyText } from '../actions/copy-text.ts';
import { Button } from '../components/Button.tsx';
import './host-status.css';

/** Says whether the companion command answers, and if not, what to do. */
export function HostStatus({ state }: { state: HostState }): VNode {
  const command = connectCommand();
  return (
    <div class="host-status" role="status">
      <p>
        {describeHost(state)} {needsConnecting(state) && 'Run this in a terminal:'}
      </p>
      {needsConnecting(state) && (
        <div class="host-command">
          <code>{command}</code>
          <Button
            label="Copy Command"
            icon={Copy}
            iconOnly
            variant="quiet"
            onClick={() => copyText(asRedacted(command))}
          />
        </div>
      )}
    </div>
  );
}
