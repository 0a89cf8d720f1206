import type { SharedLink } from '../../core/drive-record.ts';
import { caller } from './channel.ts';

/** A capture as the user saw it when they clicked. */
interface Seen {
  captureId: string;
  revision: number;
}

/** What pages may ask of the Drive outbox. They follow its progress in the capture's Drive record. */
export interface DriveCalls {
  connect(): void;
  /** Says whether Google confirmed that access has ended. */
  disconnect(): boolean;
  save(input: { captureId: string }): void;
  retry(input: { captureId: string }): void;
  share(input: Seen): SharedLink;
  /** For a first link that was not shown, because an edit crossed with the reply to `share`. */
  takeBack(input: Seen): void;
  updateLink(input: Seen): void;
}

export const callDrive = caller<DriveCalls>('drive');
