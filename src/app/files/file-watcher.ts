import Gio from 'gi://Gio?version=2.0';
import {_} from '../../i18n.js';
import {attempt} from '../../storage/gio.js';
import {realFile} from '../../storage/real-path.js';
import {Banner} from '../widgets/banner.js';
import type {Document} from './document.js';

/** Programs save in several steps, and the file may be missing between two of them. */
const SETTLE_MS = 300;

/** Announces what other programs do to a document's file, where the file system reports it. */
export class FileWatcher {
  readonly banner = new Banner();
  private file: Gio.File | null = null;
  private monitor: Gio.FileMonitor | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly document: Pick<Document, 'fileChange'>) {}

  follow(file: Gio.File | null): void {
    if (file === this.file) return;
    this.banner.visible = false;
    this.monitor?.cancel();
    this.stopTimer();
    [this.file, this.monitor] = [file, undefined];
    if (file) attempt(() => this.watch(realFile(file)));
  }

  private watch(file: Gio.File): void {
    this.monitor = file.monitor_file(Gio.FileMonitorFlags.NONE, null);
    this.monitor.connect('changed', () => {
      this.stopTimer();
      this.timer = setTimeout(() => void this.check(), SETTLE_MS);
    });
  }

  private async check(): Promise<void> {
    // If the file cannot be checked now, saving will report the problem.
    const change = await this.document.fileChange().catch(() => 'same');
    if (change === 'changed')
      this.banner.announce(_('Another program has changed this file.'), _('_Reload'), 'win.reload');
    else if (change === 'gone')
      this.banner.announce(
        _('This file has been moved or deleted.'),
        _('Save _As…'),
        'win.save-as',
      );
    else this.banner.visible = false;
  }

  private stopTimer(): void {
    if (this.timer) clearTimeout(this.timer);
  }
}
