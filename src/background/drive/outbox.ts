import { Semaphore } from '../../core/async/semaphore.ts';
import type { AccessReport } from '../../core/drive/access.ts';
import {
  type Audience,
  type DriveRecord,
  leftBehindFiles,
  type SharedLink,
} from '../../core/drive/record.ts';
import { messageOf } from '../../core/error-message.ts';
import type { DriveClient } from '../../services/drive/client.ts';
import { DriveError } from '../../services/drive/errors.ts';
import { ensureFolder, type FolderMemory } from '../../services/drive/folder.ts';
import { refreshAccess } from './access.ts';
import {
  deleteFiles,
  replaceFileLater,
  withDiscarded,
  withLeftBehind,
  withoutAccount,
  withUploadCancelled,
} from './discard.ts';
import { type Content, type Job, updateFile } from './job.ts';
import { reconcile } from './reconcile.ts';
import { share, stopSharing } from './share.ts';

interface OutboxDependencies {
  drive: DriveClient;
  folderMemory(account: string): FolderMemory;
  folderName(): Promise<string>;
  linkAudience(): Promise<Audience>;
  /** Whether the item may take long. It must answer without making the content. */
  isLarge(id: string): Promise<boolean>;
  revisionOf(id: string): Promise<number | undefined>;
  isDeleted(id: string): Promise<boolean>;
  contentOf(id: string, signal: AbortSignal): Promise<Content | undefined>;
  loadRecord(id: string): Promise<DriveRecord>;
  updateRecord(id: string, change: (record: DriveRecord) => DriveRecord): Promise<DriveRecord>;
  dropRecord(id: string): Promise<void>;
}

interface SaveRequest {
  /** The connected account, if there is one. */
  account?: string;
  /** True if the user clicked to save, and false for an automatic save. */
  isAsked?: boolean;
}

const withItemLock = <T>(id: string, task: () => Promise<T>): Promise<T> =>
  navigator.locks.request(`drive-item-${id}`, task);

/** Keeps Drive in sync with the captures and uploads. Its jobs are stored, so the worker may stop at any time. */
export class Outbox {
  readonly #dependencies: OutboxDependencies;
  /** Large files have a queue of their own, so that screenshots never wait behind them. */
  readonly #queues = { small: new Semaphore(3), large: new Semaphore(2), checks: new Semaphore(3) };
  readonly #activeTasks = new Set<{ id: string; controller: AbortController; isCheck: boolean }>();

  constructor(dependencies: OutboxDependencies) {
    this.#dependencies = dependencies;
  }

  /** Stores the job of saving this revision, unless Drive has it. `run` does the job. */
  async want(id: string, revision: number, { account, isAsked }: SaveRequest = {}): Promise<void> {
    await this.#update(id, (record) => {
      const { file, wanted } = record;
      const consent = isAsked ? { asked: revision, isWithheld: undefined } : {};
      if ((record.isWithheld && !isAsked) || (wanted === undefined && file?.revision === revision))
        return consent;
      const owner = file || wanted !== undefined ? (record.account ?? account) : account;
      return {
        ...consent,
        account: owner,
        wanted: Math.max(wanted ?? revision, revision),
        failure: undefined,
      };
    });
  }

  /** Lets exactly this revision replace the picture behind a link that is already out. */
  async approve(id: string, revision: number): Promise<void> {
    await this.#withJob(id, (job) => updateFile(job, { approved: revision }));
    await this.want(id, revision, { isAsked: true });
  }

  /** Does the item's job, if it has one. A failure is stored with the job and not thrown. */
  run(id: string): Promise<DriveRecord> {
    const { loadRecord, isLarge } = this.#dependencies;
    // This lock keeps repeated runs of one item from filling the queue. The item's own lock is taken only once the
    // queue admits it, so that sharing or cancelling does not have to wait in the queue.
    return navigator.locks.request(`drive-run-${id}`, async () => {
      const record = await loadRecord(id);
      if (record.wanted === undefined) return record;
      const queue = !record.isWithheld && (await isLarge(id)) ? this.#queues.large : this.#queues.small;
      return queue.run(() => this.#withJob(id, async (job) => this.#dropIfOrphaned(id, await attempt(job))));
    });
  }

  share(id: string, revision: number, reopens?: boolean): Promise<SharedLink> {
    return this.#withJob(id, async (job) =>
      share(job, { revision, chosen: await this.#dependencies.linkAudience(), reopens }),
    );
  }

  /** Asks Drive who can open the item's file. Any other work on the item goes first, and ends the check. */
  checkAccess(id: string, account: string): Promise<void> {
    return this.#queues.checks.run(async () => {
      if ([...this.#activeTasks].some((task) => task.id === id)) return;
      await this.#withJob(id, (job) => refreshAccess(job, account), true);
    });
  }

  /** Tries again to delete the files that were left behind. Says whether all are gone. */
  deleteLeftBehind(id: string): Promise<boolean> {
    return this.#withJob(id, async (job) => {
      await deleteFiles(
        job,
        leftBehindFiles(await job.record()).map((file) => file.id),
      );
      return !(await this.#dropIfOrphaned(id, await job.record())).leftBehind;
    });
  }

  dismissLeftBehind(id: string, fileId: string): Promise<void> {
    return withItemLock(id, async () => {
      await this.#dropIfOrphaned(id, await this.#update(id, (record) => withLeftBehind(record, fileId)));
    });
  }

  stopSharing(id: string): Promise<AccessReport> {
    return this.#withJob(id, stopSharing);
  }

  /** Undoes a first `share` whose link never reached the user. `run` then replaces the file. */
  takeBack(id: string, revision: number): Promise<void> {
    return this.#withJob(id, (job) => replaceFileLater(job, revision));
  }

  /** Ends the upload. `run` then deletes whatever of it had arrived. */
  cancel(id: string): Promise<void> {
    return this.#interrupt(id, withUploadCancelled);
  }

  deleteFile(id: string): Promise<void> {
    return this.#interrupt(id, (record) =>
      withUploadCancelled({ ...record, ...withDiscarded(record, 'file') }),
    );
  }

  /** Detaches the item from its account. That account's Drive keeps the files that it has. */
  disown(id: string): Promise<void> {
    return this.#interrupt(id, withoutAccount);
  }

  async #interrupt(id: string, change: (record: DriveRecord) => DriveRecord): Promise<void> {
    for (const task of this.#activeTasks) {
      if (task.id === id) task.controller.abort(new DriveError('The upload was cancelled.', 'retry'));
    }
    await withItemLock(id, async () => this.#dropIfOrphaned(id, await this.#update(id, change)));
  }

  /** The record of a deleted item is kept until Drive has nothing left to delete, and nothing to warn of. */
  async #dropIfOrphaned(id: string, record: DriveRecord): Promise<DriveRecord> {
    const { revisionOf, dropRecord } = this.#dependencies;
    const isSettled = record.isWithheld && record.wanted === undefined && !record.leftBehind;
    if (isSettled && (await revisionOf(id)) === undefined) await dropRecord(id);
    return record;
  }

  #update(id: string, change: (record: DriveRecord) => DriveRecord): Promise<DriveRecord> {
    return this.#dependencies.updateRecord(id, (record) => ({ ...record, ...change(record) }));
  }

  /** Runs a step that `#interrupt` can abort, once no other step is working on the item. */
  #withJob<T>(id: string, step: (job: Job) => Promise<T>, isCheck = false): Promise<T> {
    for (const other of this.#activeTasks) {
      if (other.id === id && other.isCheck) other.controller.abort();
    }
    const { folderMemory, folderName, revisionOf, isDeleted, contentOf, loadRecord } = this.#dependencies;
    const task = { id, controller: new AbortController(), isCheck };
    const { signal } = task.controller;
    const drive = this.#dependencies.drive.until(signal);
    const job: Job = {
      drive,
      signal,
      folder: (account) =>
        navigator.locks.request(`drive-folder-${account}`, async () =>
          ensureFolder(drive, folderMemory(account), await folderName(), account),
        ),
      revision: () => revisionOf(id),
      content: () => contentOf(id, signal),
      isDeleted: () => isDeleted(id),
      record: () => loadRecord(id),
      update: (change) => this.#update(id, change),
    };
    this.#activeTasks.add(task);
    return withItemLock(id, () => step(job)).finally(() => this.#activeTasks.delete(task));
  }
}

async function attempt(job: Job): Promise<DriveRecord> {
  const before = await job.record();
  if (before.wanted === undefined) return before;
  try {
    await reconcile(job);
    // A request that arrived during the attempt keeps the job pending.
    return await job.update(({ wanted, isWithheld }) => ({
      wanted: wanted === before.wanted && isWithheld === before.isWithheld ? undefined : wanted,
      failure: undefined,
    }));
  } catch (error) {
    if (job.signal.aborted) return job.record();
    const { message, remedy } = toDriveError(error);
    return job.update(({ failure }) => ({
      failure: { message, remedy, count: (failure?.count ?? 0) + 1, at: Date.now() },
    }));
  }
}

function toDriveError(error: unknown): DriveError {
  if (error instanceof DriveError) return error;
  return new DriveError(`Could not prepare the file for Drive. ${messageOf(error)}`, 'retry');
}
