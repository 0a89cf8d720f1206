import type { AccessReport } from '../../core/drive/access.ts';
import type { SharedLink } from '../../core/drive/record.ts';
import { createCaller } from './channel.ts';

interface Item {
  /** Or an upload's id. */
  captureId: string;
}

/** A capture as the user saw it when they clicked. */
interface Seen extends Item {
  revision: number;
}

/** What pages may ask of the Drive outbox. They follow its progress in the capture's Drive record. */
export interface DriveCalls {
  /** With `skipsBrowser`, goes straight to Google's web page instead of trying the browser's own sign-in. */
  connect(input: { skipsBrowser: boolean }): void;
  /** Stops waiting for the browser's own sign-in, so that no window opens in its place. */
  abandonSignIn(): void;
  /** Says whether Google confirmed that access has ended. */
  disconnect(): boolean;
  /** Saves a capture if that needs no click. */
  save(input: Item): void;
  /** The user's click to save a capture or an upload. The job is stored even if Drive is out of reach. */
  retry(input: Item): void;
  /** Tries the stored job again, and asks for nothing new. */
  resume(input: Item): void;
  cancel(input: Item): void;
  /** Gives a job that waits for another account to the connected one. */
  sendHere(input: Item): void;
  /** Asks Drive who can open the file, and stores the answer in the record. */
  checkAccess(input: Item): void;
  /** Says who can still open the file. Its folder, its shared drive or people added in Drive can keep it shared. */
  stopSharing(input: Item): AccessReport;
  /** Gives up a file that is out of reach. The new file has a new link. */
  saveAsNewFile(input: Item): void;
  /** Says whether Drive has confirmed every deletion. */
  deleteLeftBehind(input: Item): boolean;
  dismissLeftBehind(input: Item & { fileId: string }): void;
  deleteFile(input: Item): void;
  /** Saves first, if need be. A link that was closed in Drive is opened again only with `reopens`. */
  share(input: Seen & { reopens?: boolean }): SharedLink;
  /** For a first link that was not shown, because an edit crossed with the reply to `share`. */
  takeBack(input: Seen): void;
  updateLink(input: Seen): void;
}

export const callDrive = createCaller<DriveCalls>('drive');
