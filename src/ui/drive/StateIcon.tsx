import { CircleAlert, CloudCheck, CloudOff, LoaderCircle, TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import type { DriveItem } from './item.ts';
import './drive.css';

const ICONS = {
  unsaved: CloudOff,
  disconnected: CloudOff,
  saving: LoaderCircle,
  deleting: LoaderCircle,
  saved: CloudCheck,
  'link-outdated': TriangleAlert,
  failed: CircleAlert,
};

export function StateIcon({ state }: Pick<DriveItem, 'state'>): VNode {
  const Icon = ICONS[state];
  return <Icon size={16} class={Icon === LoaderCircle ? 'spin' : undefined} />;
}
