import { showOnBadge, showOnTooltip } from '../browser/badge.ts';

/** The recording under way. It is in session storage, which outlives the worker and never reaches the disk. */
export interface Session {
  readonly captureId: string;
  readonly tabId: number;
  readonly origin: string;
  /** It is `away` on another origin, where Chrome has taken back our access. */
  readonly state: 'recording' | 'paused' | 'away';
  /** The document whose opening was last made a step. */
  readonly documentId?: string;
  /** By recorder, the number of the last ordered report that has been applied. */
  readonly applied?: Readonly<Record<string, number>>;
  readonly isFull?: boolean;
  readonly lastStepId?: string;
  /** What sensitive fields have held, to be masked wherever it comes back. */
  readonly secrets: readonly string[];
}

export const loadSession = async (): Promise<Session | undefined> =>
  (await chrome.storage.session.get<{ steps?: Session }>('steps')).steps;

export const saveSession = (steps: Session | undefined): Promise<void> =>
  steps ? chrome.storage.session.set({ steps }) : chrome.storage.session.remove('steps');

/** Runs work on the session in the order in which it was asked for. */
export const withSession = <T>(work: (session: Session | undefined) => Promise<T>): Promise<T> =>
  navigator.locks.request('steps', async () => work(await loadSession()));

const TITLES = {
  recording: 'Recording steps. Click to finish',
  paused: 'Steps are paused. Click to resume',
  away: 'Steps are paused on this other site. Click to resume',
};

export async function showOnIcon(tabId: number, state?: Session['state']): Promise<void> {
  await Promise.all([
    showOnBadge(tabId, state && (state === 'recording' ? 'REC' : 'II')),
    showOnTooltip(tabId, state && TITLES[state]),
  ]);
}
