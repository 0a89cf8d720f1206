import { Copy, ExternalLink } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Exchange } from '../../core/assistant/exchange.ts';
import { Button } from '../../ui/components/Button.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { copyQuote, quote } from './conversation.ts';
import { currentLink, openIssue } from './report.ts';

export function ReportActions({ exchange, report }: { exchange: Exchange; report: string }): VNode {
  return (
    <>
      {!currentLink() && (
        <p class="note muted">Click Get Drive Link to add the capture’s link to this report.</p>
      )}
      <Button label="Copy as Markdown" icon={Copy} onClick={() => copyQuote(exchange, report)} />
      <Button
        label="Open GitHub Issue"
        icon={ExternalLink}
        onClick={() => quote(exchange, report).then(openIssue).catch(announceFailure)}
      />
    </>
  );
}
