// Where a process prints to. On Linux that is a pipe, which we copy to the log as it fills: given the log
// itself, a script's `> /dev/stderr` would open it anew and wipe what it held.
import { closeSync, constants, openSync, readSync, writeSync } from 'node:fs';
import { Socket } from 'node:net';
import { codeOf, messageOf } from '../errors.ts';
import { sizeOf } from '../io/stat.ts';
import { KIB, MIB } from '../limits.ts';
import { returnFifo, takeFifo } from './fifos.ts';

/** The most that a pipe can hold. A process that still writes must not keep `flush` going. */
const FLUSH_BYTES = MIB;

/** A short command has ended by now, and `flush` has read its pipe for far less than a socket costs. */
const LISTEN_AFTER_MS = 10;

const buffer = Buffer.allocUnsafe(64 * KIB);

export interface Sink {
  /** What the process is to open for writing. */
  readonly path: string;
  /** Call it once the process has opened `path`. */
  start(): void;
  /** Puts all that has been printed so far on disk. */
  flush(): void;
  close(): void;
  /** How much has been printed. A pipe knows that even if the log has been deleted. */
  bytes(): number;
  /** Why some of the output is not on disk, if so. */
  readonly loss: string | undefined;
}

class PipeSink implements Sink {
  readonly path: string;
  loss: string | undefined;
  readonly #log: number;
  readonly #pipe: number;
  #socket: Socket | undefined;
  #timer: NodeJS.Timeout | undefined;
  #isOpen = true;
  #bytes = 0;

  constructor(file: string, fifo: string) {
    this.path = fifo;
    this.#log = openSync(file, 'w');
    this.#pipe = openSync(fifo, constants.O_RDONLY | constants.O_NONBLOCK);
  }

  start(): void {
    if (this.#isOpen) this.#timer = setTimeout(() => this.#listen(), LISTEN_AFTER_MS);
  }

  #listen(): void {
    const options = {
      fd: this.#pipe,
      readable: true,
      writable: false,
      onread: { buffer, callback: (bytes: number) => this.#keep(bytes) },
    };
    this.#socket = new Socket(options);
    this.#socket
      .on('end', () => this.#shut(true))
      .on('error', (error) => this.#lose(error))
      .resume();
  }

  flush(): void {
    try {
      for (let total = 0; this.#isOpen && total <= FLUSH_BYTES; ) {
        const bytes = readSync(this.#pipe, buffer);
        total += bytes;
        if (bytes === 0) this.#shut(true);
        else this.#keep(bytes);
      }
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') this.#lose(error);
    }
  }

  close(): void {
    this.flush();
    this.#shut(false);
  }

  bytes(): number {
    return this.#bytes;
  }

  #keep(bytes: number): boolean {
    this.#bytes += bytes;
    try {
      for (let done = 0; this.#isOpen && done < bytes; ) done += writeSync(this.#log, buffer, done, bytes - done);
    } catch (error) {
      this.#lose(error);
    }
    return this.#isOpen;
  }

  #lose(error: unknown): void {
    this.loss ??= messageOf(error);
    this.#shut(false);
  }

  #shut(hasNoWriter: boolean): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    clearTimeout(this.#timer);
    closeSync(this.#log);
    if (this.#socket) this.#socket.destroy();
    else closeSync(this.#pipe);
    if (hasNoWriter) returnFifo(this.path);
  }
}

/** Creates or empties the file. */
export function openSink(file: string): Sink {
  const fifo = process.platform === 'linux' ? takeFifo() : undefined;
  if (fifo !== undefined) return new PipeSink(file, fifo);
  return { path: file, start() {}, flush() {}, close() {}, bytes: () => sizeOf(file), loss: undefined };
}
