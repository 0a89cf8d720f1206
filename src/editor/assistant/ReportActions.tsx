import { Copy, ExternalLink } from 'lucide-preact';
import type { VNode } from 'preact';
import { copyText } from '../../ui/actions/copy-text.ts';
import { Button } from '../../ui/components/Button.tsx';
import { currentLink, openIssue } from './report.ts';

export function ReportActions({ report }: { report: string }): VNode {
  return (
    <>
      {!currentLink() && (
        <p class="note muted">Click Get Drive Link to add the capture’s link to this report.</p>
      )}
      <Button label="Copy as Markdown" icon={Copy} onClick={() => copyText(report)} />
      <Button label="Open GitHub Issue" icon={ExternalLink} onClick={() => openIssue(report)} />
    </>
  );
}
