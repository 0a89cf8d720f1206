import type { DriveRecord, SharedLink } from '../../core/drive-record.ts';
import { messageOf } from '../../core/error-message.ts';
import type { DriveClient } from '../../services/drive/client.ts';
import { DriveError } from '../../services/drive/errors.ts';
import { ensureFolder, type FolderMemory } from '../../services/drive/folder.ts';
import { replaceFileLater } from './discard.ts';
import { type Content, type Job, updateFile } from './job.ts';
import { reconcile } from './reconcile.ts';
import { share } from './share.ts';
import { createTurns } from './turns.ts';

interface Surroundings {
  drive: DriveClient;
  folderMemory(account: string): FolderMemory;
  revisionOf(id: string): Promise<number | undefined>;
  contentOf(id: string): Promise<Content | undefined>;
  loadRecord(id: string): Promise<DriveRecord>;
  updateRecord(id: string, change: (record: DriveRecord) => DriveRecord): Promise<DriveRecord>;
}

/** Stored jobs that bring Drive into line with the captures. It keeps nothing in memory that matters. */
export class Outbox {
  readonly #surroundings: Surroundings;
  readonly #captureTurn = createTurns();
  readonly #accountTurn = createTurns();

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  /** Stores the job of saving this revision, unless Drive has it. `run` does the job. */
  async want(id: string, revision: number): Promise<void> {
    await this.#job(id).update(({ file, wanted }) => {
      if (wanted === undefined && file?.revision === revision) return {};
      return { wanted: Math.max(wanted ?? revision, revision), failure: undefined };
    });
  }

  /** Lets exactly this revision replace the picture behind a link that is already out. */
  async approve(id: string, revision: number): Promise<void> {
    await this.#captureTurn(id, () => updateFile(this.#job(id), { approved: revision }));
    await this.want(id, revision);
  }

  /** Does the capture's job, if it has one. A failure is stored with the job and not thrown. */
  run(id: string): Promise<DriveRecord> {
    const job = this.#job(id);
    return this.#captureTurn(id, async () => {
      const record = await job.record();
      if (record.wanted === undefined) return record;
      try {
        await reconcile(job);
        return await job.update(({ wanted }) => ({
          wanted: wanted === record.wanted ? undefined : wanted,
          failure: undefined,
        }));
      } catch (error) {
        const { message, remedy } = explain(error);
        return job.update(({ failure }) => ({
          failure: { message, remedy, count: (failure?.count ?? 0) + 1, at: Date.now() },
        }));
      }
    });
  }

  share(id: string, revision: number): Promise<SharedLink> {
    return this.#captureTurn(id, () => share(this.#job(id), revision));
  }

  /** Undoes a first `share` whose link never reached the user. `run` then replaces the file. */
  takeBack(id: string, revision: number): Promise<void> {
    return this.#captureTurn(id, () => replaceFileLater(this.#job(id), revision));
  }

  #job(id: string): Job {
    const { drive, folderMemory, revisionOf, contentOf, loadRecord, updateRecord } = this.#surroundings;
    return {
      drive,
      folderId: (account) => this.#accountTurn(account, () => ensureFolder(drive, folderMemory(account))),
      revision: () => revisionOf(id),
      content: () => contentOf(id),
      record: () => loadRecord(id),
      update: (change) => updateRecord(id, (record) => ({ ...record, ...change(record) })),
    };
  }
}

function explain(error: unknown): DriveError {
  if (error instanceof DriveError) return error;
  return new DriveError(`Could not prepare the capture for Drive. ${messageOf(error)}`, 'retry');
}
