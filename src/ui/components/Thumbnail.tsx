import { useSignal } from '@preact/signals';
import { File, ImageOff } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Entry } from '../../core/library/entry.ts';
import { thumbnailOf } from '../../services/items/thumbnail.ts';

/** Give it the entry's revision as its key, so that an older picture never lingers. */
export function Thumbnail({ entry: { id, revision, kind } }: { entry: Entry }): VNode | null {
  const [objectUrl, hasFailed] = [useSignal<string | undefined>(undefined), useSignal(false)];
  useEffect(() => {
    if (kind === 'file') return undefined;
    const controller = new AbortController();
    thumbnailOf({ id, revision }, controller.signal).then(
      (blob) => {
        if (!controller.signal.aborted) objectUrl.value = URL.createObjectURL(blob);
      },
      () => {
        hasFailed.value = true;
      },
    );
    return () => {
      controller.abort();
      URL.revokeObjectURL(objectUrl.value ?? '');
    };
  }, []);
  if (objectUrl.value) return <img src={objectUrl.value} alt="" />;
  if (kind === 'file') return <File size={40} strokeWidth={1.25} />;
  return hasFailed.value ? <ImageOff size={40} strokeWidth={1.25} /> : null;
}
