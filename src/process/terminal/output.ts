// Copies what is printed in a terminal to the log and to the emulator.
import { closeSync, constants, openSync, readSync, writeFileSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import { codeOf, messageOf } from '../../errors.ts';
import { KIB } from '../../limits.ts';
import type { Emulator } from './emulator.ts';

/** More than a terminal holds. It bounds both a flush, and how far the emulator may fall behind. */
const BACKLOG_BYTES = 256 * KIB;

const buffer = Buffer.allocUnsafe(64 * KIB);

export class TerminalOutput {
  bytes = 0;
  /** Why some of the output is not on disk, if so. */
  loss: string | undefined;
  readonly #fd: number;
  readonly #log: number;
  /** While we hold the program's end open, ours never hangs up. Node would take that for the end, with text unread. */
  readonly #farEnd: number;
  readonly #emulator: Emulator;
  readonly #stream: ReadStream;
  #shownBytes = 0;
  #shown = Promise.resolve();
  #isOpen = true;

  /** It owns `fd` and `log` from here on. */
  constructor({ fd, pty }: { fd: number; pty: string }, log: number, emulator: Emulator) {
    this.#fd = fd;
    this.#log = log;
    this.#emulator = emulator;
    this.#farEnd = openSync(pty, constants.O_RDWR | constants.O_NOCTTY);
    const options = { readable: true, onread: { buffer, callback: (bytes: number) => this.#keep(bytes) } };
    this.#stream = new ReadStream(fd, options);
    this.#stream.on('error', (error) => this.#lose(error)).resume();
  }

  flush(): void {
    try {
      for (let total = 0, bytes = 1; !this.#stream.destroyed && bytes > 0 && total <= BACKLOG_BYTES; total += bytes) {
        bytes = readSync(this.#fd, buffer);
        this.#keep(bytes);
      }
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') this.#lose(error);
    }
  }

  /** With all that has been printed so far. */
  async screen(): Promise<string> {
    if (this.bytes - this.#shownBytes < BACKLOG_BYTES) this.flush();
    await this.#shown;
    return this.#emulator.text();
  }

  close(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    this.flush();
    this.#stream.destroy();
    closeSync(this.#farEnd);
    closeSync(this.#log);
  }

  /** False while the emulator is too far behind. */
  #keep(count: number): boolean {
    const bytes = Buffer.from(buffer.subarray(0, count));
    this.bytes += count;
    try {
      writeFileSync(this.#log, bytes);
    } catch (error) {
      this.#lose(error);
    }
    this.#shown = this.#emulator.print(bytes).then(() => {
      this.#shownBytes += count;
      if (this.#shownBytes === this.bytes) this.#stream.resume();
    });
    return this.bytes - this.#shownBytes < BACKLOG_BYTES;
  }

  #lose(error: unknown): void {
    this.loss ??= messageOf(error);
  }
}
