import Gio from 'gi://Gio?version=2.0';
import {attempt} from '../../storage/gio.js';
import {realFile} from '../../storage/real-path.js';

/** Programs save in several moves, and the file may be missing between two of them. */
const SETTLE_MS = 300;

/** Tells when anything happens to one file, on the file systems that can say so. */
export class FileWatch {
  private file: Gio.File | null = null;
  private monitor: Gio.FileMonitor | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onEvent: () => void) {}

  follow(file: Gio.File | null): void {
    if (file === this.file) return;
    this.monitor?.cancel();
    this.stopTimer();
    [this.file, this.monitor] = [file, undefined];
    if (file) attempt(() => this.watch(realFile(file)));
  }

  private watch(file: Gio.File): void {
    this.monitor = file.monitor_file(Gio.FileMonitorFlags.NONE, null);
    this.monitor.connect('changed', () => {
      this.stopTimer();
      this.timer = setTimeout(this.onEvent, SETTLE_MS);
    });
  }

  private stopTimer(): void {
    if (this.timer) clearTimeout(this.timer);
  }
}
