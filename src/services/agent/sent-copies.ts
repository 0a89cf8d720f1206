// Which items the host holds a copy of. It is not in the backup, since the copies stay on this computer.

import { createStore, del, get, keys, set } from 'idb-keyval';
import type { Capture } from '../../core/capture/capture.ts';
import { readCapture } from '../../core/capture/read-capture.ts';

/** What the user chose at Send. */
export interface Sending {
  readonly note: string;
  readonly sentAt: number;
  /** For a set of steps, the picture that was on screen. */
  readonly pictureId?: string;
}

/** What a copy was made from, so that the next one can be kept from showing more. */
export interface CopyBasis {
  /** The capture, or each picture of a set. */
  readonly captures: readonly Capture[];
  /** The steps and log entries of a set. */
  readonly partIds?: readonly string[];
  /** The copy hides something that the editor shows again. */
  readonly hidesMore?: boolean;
}

export interface SentCopy extends Sending {
  readonly basis: CopyBasis;
  /** Stands for all that went into the host's copy. It is absent until the host has confirmed one. */
  readonly stamp?: string;
  /** The host has yet to confirm that its copy is gone. */
  readonly isWithdrawn?: boolean;
  /** Why the host's copy could not be replaced or removed. */
  readonly problem?: string;
}

const store = createStore('agent', 'sent-copies');

export const sentIds = (): Promise<string[]> => keys(store);

export async function loadSentCopy(id: string): Promise<SentCopy | undefined> {
  const copy = await get<SentCopy>(id, store);
  // A copy that an earlier release sent has the records in their stored form.
  return copy && { ...copy, basis: { ...copy.basis, captures: copy.basis.captures.map(readCapture) } };
}

export const saveSentCopy = (id: string, copy: SentCopy): Promise<void> => set(id, copy, store);
export const forgetSentCopy = (id: string): Promise<void> => del(id, store);
