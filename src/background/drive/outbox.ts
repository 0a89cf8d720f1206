import type { Audience, DriveRecord, SharedLink } from '../../core/drive-record.ts';
import { messageOf } from '../../core/error-message.ts';
import type { DriveClient } from '../../services/drive/client.ts';
import { DriveError } from '../../services/drive/errors.ts';
import { ensureFolder, type FolderMemory } from '../../services/drive/folder.ts';
import { discarding, replaceFileLater, withholding } from './discard.ts';
import { type Content, type Job, updateFile } from './job.ts';
import { reconcile } from './reconcile.ts';
import { share, stopSharing } from './share.ts';
import { createLane, createTurns } from './turns.ts';

interface Surroundings {
  drive: DriveClient;
  folderMemory(account: string): FolderMemory;
  folderName(): Promise<string>;
  linkAudience(): Promise<Audience>;
  /** Whether the item may take long. It must answer without making the content. */
  isLarge(id: string): Promise<boolean>;
  revisionOf(id: string): Promise<number | undefined>;
  contentOf(id: string, signal: AbortSignal): Promise<Content | undefined>;
  loadRecord(id: string): Promise<DriveRecord>;
  updateRecord(id: string, change: (record: DriveRecord) => DriveRecord): Promise<DriveRecord>;
  dropRecord(id: string): Promise<void>;
}

interface Wish {
  /** The connected account, if there is one. */
  account?: string;
  /** The user clicked. */
  isAsked?: boolean;
}

/** Stored jobs that bring Drive into line with the captures and uploads. It keeps nothing in memory that matters. */
export class Outbox {
  readonly #surroundings: Surroundings;
  readonly #itemTurn = createTurns();
  readonly #runTurn = createTurns();
  readonly #accountTurn = createTurns();
  /** Large files have a lane of their own, so that screenshots never queue behind them. */
  readonly #lanes = { small: createLane(3), large: createLane(2) };
  readonly #underWay = new Set<{ id: string; stop: AbortController }>();

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  /** Stores the job of saving this revision, unless Drive has it. `run` does the job. */
  async want(id: string, revision: number, { account, isAsked }: Wish = {}): Promise<void> {
    await this.#update(id, (record) => {
      const { file, wanted } = record;
      const click = isAsked ? { asked: revision, isWithheld: undefined } : {};
      if ((record.isWithheld && !isAsked) || (wanted === undefined && file?.revision === revision))
        return click;
      const owner = file || wanted !== undefined ? (record.account ?? account) : account;
      return { ...click, account: owner, wanted: Math.max(wanted ?? revision, revision), failure: undefined };
    });
  }

  /** Lets exactly this revision replace the picture behind a link that is already out. */
  async approve(id: string, revision: number): Promise<void> {
    await this.#inTurn(id, (job) => updateFile(job, { approved: revision }));
    await this.want(id, revision, { isAsked: true });
  }

  /** Does the item's job, if it has one. A failure is stored with the job and not thrown. */
  run(id: string): Promise<DriveRecord> {
    const { loadRecord, isLarge } = this.#surroundings;
    return this.#runTurn(id, async () => {
      const record = await loadRecord(id);
      if (record.wanted === undefined) return record;
      const lane = !record.isWithheld && (await isLarge(id)) ? this.#lanes.large : this.#lanes.small;
      return lane(() => this.#inTurn(id, async (job) => this.#dropIfOrphaned(id, await attempt(job))));
    });
  }

  share(id: string, revision: number): Promise<SharedLink> {
    return this.#inTurn(id, async (job) => share(job, revision, await this.#surroundings.linkAudience()));
  }

  stopSharing(id: string): Promise<boolean> {
    return this.#inTurn(id, stopSharing);
  }

  /** Undoes a first `share` whose link never reached the user. `run` then replaces the file. */
  takeBack(id: string, revision: number): Promise<void> {
    return this.#inTurn(id, (job) => replaceFileLater(job, revision));
  }

  /** Ends the upload. `run` then deletes whatever of it had arrived. */
  cancel(id: string): Promise<void> {
    return this.#interrupt(id, withholding);
  }

  deleteFile(id: string): Promise<void> {
    return this.#interrupt(id, (record) => withholding({ ...record, ...discarding(record, 'file') }));
  }

  /** Cuts the item loose from its account, whose Drive keeps what it has. */
  disown(id: string): Promise<void> {
    const none = undefined;
    return this.#interrupt(id, () => ({ account: none, file: none, upload: none, discarded: none }));
  }

  async #interrupt(id: string, change: (record: DriveRecord) => DriveRecord): Promise<void> {
    for (const task of this.#underWay) {
      if (task.id === id) task.stop.abort(new DriveError('The upload was cancelled.', 'retry'));
    }
    await this.#itemTurn(id, async () => this.#dropIfOrphaned(id, await this.#update(id, change)));
  }

  async #dropIfOrphaned(id: string, record: DriveRecord): Promise<DriveRecord> {
    const { revisionOf, dropRecord } = this.#surroundings;
    if (record.isWithheld && record.wanted === undefined && (await revisionOf(id)) === undefined)
      await dropRecord(id);
    return record;
  }

  #update(id: string, change: (record: DriveRecord) => DriveRecord): Promise<DriveRecord> {
    return this.#surroundings.updateRecord(id, (record) => ({ ...record, ...change(record) }));
  }

  #inTurn<T>(id: string, step: (job: Job) => Promise<T>): Promise<T> {
    const { folderMemory, folderName, revisionOf, contentOf, loadRecord } = this.#surroundings;
    const task = { id, stop: new AbortController() };
    const { signal } = task.stop;
    const drive = this.#surroundings.drive.until(signal);
    const job: Job = {
      drive,
      signal,
      folder: (account) =>
        this.#accountTurn(account, async () =>
          ensureFolder(drive, folderMemory(account), await folderName()),
        ),
      revision: () => revisionOf(id),
      content: () => contentOf(id, signal),
      record: () => loadRecord(id),
      update: (change) => this.#update(id, change),
    };
    this.#underWay.add(task);
    return this.#itemTurn(id, () => step(job)).finally(() => this.#underWay.delete(task));
  }
}

async function attempt(job: Job): Promise<DriveRecord> {
  const before = await job.record();
  if (before.wanted === undefined) return before;
  try {
    await reconcile(job);
    return await job.update(({ wanted, isWithheld }) => ({
      wanted: wanted === before.wanted && isWithheld === before.isWithheld ? undefined : wanted,
      failure: undefined,
    }));
  } catch (error) {
    if (job.signal.aborted) return job.record();
    const { message, remedy } = explain(error);
    return job.update(({ failure }) => ({
      failure: { message, remedy, count: (failure?.count ?? 0) + 1, at: Date.now() },
    }));
  }
}

function explain(error: unknown): DriveError {
  if (error instanceof DriveError) return error;
  return new DriveError(`Could not prepare the file for Drive. ${messageOf(error)}`, 'retry');
}
