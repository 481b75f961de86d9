import GLib from 'gi://GLib?version=2.0';
import {_} from '../../../i18n.js';
import type {Draft} from '../../../lists/draft/draft.js';
import {snapshotOf} from '../../../lists/draft/snapshot.js';
import type {Steps} from '../../../lists/steps.js';
import {checksumOf} from '../../../storage/recovery/checksum.js';
import {RecoveryFile} from '../../../storage/recovery/recovery-file.js';
import type {UnsavedWork} from '../../../storage/recovery/unsaved-work.js';
import type {Jobs} from '../../widgets/jobs.js';
import {chosenColumns} from '../column-choices.js';
import type {Document} from '../document.js';
import {NO_INPUT} from '../source.js';

/** After a write comes a pause this many times as long, so that much work does not slow the window. */
const PAUSE_FACTOR = 4;
const MAX_PAUSE_MS = 5000;

export interface KeeperHost {
  readonly folder: string;
  /** Whether the user lets unsaved work be kept on the disk. */
  isAllowed(): boolean;
  /** Called once, the first time that it cannot be written. */
  failed(error: unknown): void;
}

/** The recovery file of one draft, with what stays the same from one write to the next. */
interface Kept {
  readonly draft: Draft;
  readonly file: RecoveryFile;
  readonly bytes: Uint8Array;
  readonly checksum: string;
}

/** Keeps a document's unsaved work on the disk, for as long as there is some. */
export class WorkKeeper {
  private kept: Kept | undefined;
  private isStale = false;
  private isClosed = false;
  private hasFailed = false;
  private writing: Promise<void> | undefined;
  private pause: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly document: Document,
    private readonly jobs: Jobs,
    private readonly host: KeeperHost,
  ) {}

  /** Call this after every change. */
  follow(): void {
    this.isStale = this.isWanted || this.kept !== undefined || this.writing !== undefined;
    // Work that is saved or discarded must not be offered again, so its removal does not wait.
    if (this.isStale && !this.writing && (!this.pause || !this.isWanted)) void this.start();
  }

  /** Resolves when the disk is up to date, to false if writing has failed. */
  async flush(): Promise<boolean> {
    while (this.writing || this.isStale) await (this.writing ?? this.start());
    return !this.hasFailed;
  }

  /** The user has let the work go. */
  async discard(): Promise<void> {
    this.isClosed = true;
    this.follow();
    await this.flush();
  }

  /** Leaves on the disk what is there. */
  dismantle(): void {
    this.stopPause();
    this.kept?.file.release();
    [this.kept, this.isStale, this.isClosed] = [undefined, false, true];
  }

  private get isWanted(): boolean {
    return !this.isClosed && this.document.hasUnsavedWork && this.host.isAllowed();
  }

  private start(): Promise<void> {
    this.stopPause();
    return (this.writing = this.write()
      .catch((error: unknown) => {
        if (!this.hasFailed) this.host.failed(error);
        this.hasFailed = true;
        return MAX_PAUSE_MS;
      })
      .then((pauseMs) => {
        this.writing = undefined;
        if (this.isClosed) return;
        this.pause = setTimeout(
          () => {
            this.pause = undefined;
            if (this.isStale) void this.start();
          },
          this.isWanted ? pauseMs : 0,
        );
      }));
  }

  private stopPause(): void {
    if (this.pause) clearTimeout(this.pause);
    this.pause = undefined;
  }

  /** Resolves to the length of the pause that is due. */
  private async write(): Promise<number> {
    const earlier = this.kept;
    let busyMs = 0;
    const work = await this.jobs.run(_('Keeping the unsaved work…'), async (job) => {
      const began = GLib.get_monotonic_time();
      this.isStale = false;
      const described = this.isWanted ? await job.steps(this.describe()) : undefined;
      busyMs = (GLib.get_monotonic_time() - began) / 1000;
      return described;
    });
    if (!work) this.kept = undefined;
    const {kept} = this;
    if (earlier !== kept) await earlier?.file.discard();
    if (work) await kept?.file.write(work, kept.bytes);
    return Math.min(MAX_PAUSE_MS, PAUSE_FACTOR * busyMs);
  }

  private *describe(): Steps<UnsavedWork> {
    const {source, saved, language} = this.document;
    const draft = this.document.draft!;
    const {content, file: origin, answers} = source ?? NO_INPUT;
    if (this.kept?.draft !== draft) {
      const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
      const checksum = yield* checksumOf([bytes]);
      this.kept = {draft, bytes, checksum, file: RecoveryFile.create(this.host.folder)};
    }
    const {checksum} = this.kept;
    const uri = saved.file?.get_uri();
    return {
      time: Date.now(),
      file: uri ? {uri, checksum: saved.checksum ?? checksum, asUtf8: saved.asUtf8} : undefined,
      source: {
        kind: origin ? 'file' : source ? 'pasted' : 'typed',
        uri: origin?.get_uri() ?? undefined,
        checksum,
      },
      reading: answers,
      columns: chosenColumns(draft),
      language,
      changes: yield* snapshotOf(draft),
    };
  }
}
