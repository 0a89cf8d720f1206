import { createCaller } from './channel.ts';

/** What the extension's pages may ask of the service worker about coding agents. */
export interface AgentCalls {
  /** Resolves once the host has stored the copy, to sentences on what the copy lacks. */
  send(input: { captureId: string; note: string; pictureId?: string }): readonly string[];
  /** Brings any copy of the item up to date, and gives a warning if that failed. */
  update(input: { captureId: string }): string | undefined;
  withdraw(input: { captureId: string }): void;
  withdrawAll(): void;
  isSent(input: { captureId: string }): boolean;
  /** Tries what is pending again, and counts the copies and those among them that are outdated. */
  countCopies(): { copies: number; outdated: number };
}

export const callAgent = createCaller<AgentCalls>('agent');
