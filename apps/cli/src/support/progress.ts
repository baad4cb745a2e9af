const WIDTH = 30;
const REDRAW_MILLISECONDS = 100;
/** Where standard error is a log and not a terminal, a long run writes a line this often. */
const LOG_MILLISECONDS = 5_000;

/** Progress on standard error. It leaves the cursor visible, so Ctrl-C needs no tidying up. */
export class ProgressBar {
  private readonly started = performance.now();
  private lastDrawn = process.stderr.isTTY ? -Infinity : this.started;

  update(done: number, total: number): void {
    const now = performance.now();
    const { isTTY, columns } = process.stderr;
    if (now - this.lastDrawn < (isTTY ? REDRAW_MILLISECONDS : LOG_MILLISECONDS)) return;
    this.lastDrawn = now;
    const share = Math.min(1, done / Math.max(total, 1));
    const filled = Math.round(WIDTH * share);
    const left = share > 0 ? `, ${Math.ceil(((now - this.started) / 1000) * (1 / share - 1))} s left` : '';
    const line = `${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${done}/${total} replications${left}`;
    process.stderr.write(isTTY ? `\r${line.slice(0, (columns || 80) - 1)}\x1b[K` : `${line}\n`);
  }

  finish(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
