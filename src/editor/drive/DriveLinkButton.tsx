import { Link } from 'lucide-preact';
import type { VNode } from 'preact';
import type { DriveState } from '../../core/drive/record.ts';
import { Button } from '../../ui/components/Button.tsx';
import { stepSet } from '../document/stored.ts';
import { getDriveLink } from './link.ts';
import { state } from './state.ts';

const hintsFor = (what: string): Record<DriveState | 'disconnected', string> => ({
  saved: `Share ${what} and copy its link`,
  unsaved: `Save ${what} to Drive, share it and copy its link`,
  deleting: 'Ready as soon as Drive has deleted the old file',
  saving: `Ready as soon as Drive has ${what}`,
  'link-outdated': `The link does not show ${what} yet. Click Update Link first`,
  failed: `Drive does not have ${what} yet`,
  disconnected: `Connect Google Drive, share ${what} and copy its link`,
});

export function DriveLinkButton(): VNode {
  return (
    <Button
      label="Get Drive Link"
      icon={Link}
      variant="primary"
      title={state.value && hintsFor(stepSet.value ? 'the PDF of these steps' : 'this picture')[state.value]}
      disabled={state.value !== 'saved' && state.value !== 'unsaved' && state.value !== 'disconnected'}
      onClick={() => getDriveLink('plain')}
    />
  );
}
