import { Link } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button } from '../../ui/components/Button.tsx';
import { getDriveLink } from './link.ts';
import { state } from './state.ts';

const HINTS = {
  saved: 'Share this picture and copy its link',
  unsaved: 'Save this picture to Drive, share it and copy its link',
  deleting: 'Ready as soon as Drive has deleted the old file',
  saving: 'Ready as soon as Drive has this picture',
  'link-outdated': 'The link shows an older picture. Click Update Link first',
  failed: 'Drive does not have this picture yet',
  disconnected: 'Connect Google Drive, share this picture and copy its link',
};

export function DriveLinkButton(): VNode {
  return (
    <Button
      label="Get Drive Link"
      icon={Link}
      variant="primary"
      title={state.value && HINTS[state.value]}
      disabled={state.value !== 'saved' && state.value !== 'unsaved' && state.value !== 'disconnected'}
      onClick={() => getDriveLink('plain')}
    />
  );
}
