import { loadRedacted } from '../services/items/load.ts';

const underWay = new Map<string, AbortController>();

export const stopRendering = (id: string): void => underWay.get(id)?.abort();

/** Stores a clip or a set of steps as it is edited now, for the outbox. A worker that restarts meanwhile waits for the same render. */
export function render(id: string): Promise<void> {
  return navigator.locks.request(`render-${id}`, async () => {
    const stopper = new AbortController();
    underWay.set(id, stopper);
    try {
      await (await loadRedacted(id, 'file')).storeRender(stopper.signal);
    } finally {
      underWay.delete(id);
    }
  });
}
