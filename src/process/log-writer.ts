import { closeSync, openSync, writeSync } from 'node:fs';
import { codeOf } from '../errors.ts';
import { KIB } from '../limits.ts';

const MOST_HELD_BYTES = 64 * KIB;
const NOTHING = Buffer.alloc(0);

/** Writes one log. A file costs a good part of a short command, so the log may start in memory. Its methods throw. */
export class LogWriter {
  /** All of the log, until it is in its file. */
  held: Buffer | undefined;
  readonly #path: string;
  #descriptor: number | undefined;
  #isClosed = false;

  constructor(path: string, startsInMemory: boolean) {
    this.#path = path;
    if (startsInMemory) this.held = NOTHING;
    else this.#descriptor = openSync(path, 'w');
  }

  write(bytes: Buffer): void {
    if (this.held && this.held.length + bytes.length > MOST_HELD_BYTES) this.store();
    if (this.held) this.held = Buffer.concat([this.held, bytes]);
    else this.#append(bytes);
  }

  /** Moves it to its file, also after `close`. */
  store(): void {
    const { held } = this;
    if (!held) return;
    this.held = undefined;
    try {
      this.#descriptor = openSync(this.#path, 'w');
      this.#append(held);
    } catch (error) {
      // A command has deleted the folder, and would have deleted the file with it. A check that needs it says so.
      if (codeOf(error) !== 'ENOENT') throw error;
    } finally {
      if (this.#isClosed) this.close();
    }
  }

  close(): void {
    this.#isClosed = true;
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #append(bytes: Buffer): void {
    if (this.#descriptor === undefined) return;
    for (let done = 0; done < bytes.length; ) done += writeSync(this.#descriptor, bytes, done);
  }
}
