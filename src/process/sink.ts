// Where a process prints to. On Linux that is a pipe, which we copy to the log as it fills: given the log
// itself, a script's `> /dev/stderr` would open it anew and wipe what it held.
import { closeSync, constants, openSync, readSync } from 'node:fs';
import { Socket } from 'node:net';
import { codeOf, messageOf } from '../errors.ts';
import { sizeOf } from '../io/stat.ts';
import { KIB, MIB } from '../limits.ts';
import { returnFifo, takeFifo } from './fifos.ts';
import { LogWriter } from './log-writer.ts';

/** The most that a pipe can hold. A process that still writes must not keep `flush` going. */
const FLUSH_BYTES = MIB;

const buffer = Buffer.allocUnsafe(64 * KIB);

export interface Sink {
  /** What the process is to open for writing. */
  readonly path: string;
  /** From now on, output goes to the file as it comes. The process must have opened `path`. */
  listen(): void;
  /** Puts all that has been printed so far in the log. */
  flush(): void;
  close(): void;
  /** The log, while it is in memory and not in its file. */
  held(): Buffer | undefined;
  /** Moves the log to its file. */
  store(): void;
  /** How much has been printed. A pipe knows that even if the log has been deleted. */
  bytes(): number;
  /** Why some of the output is not on disk, if so. */
  readonly loss: string | undefined;
}

class PipeSink implements Sink {
  readonly path: string;
  loss: string | undefined;
  readonly #log: LogWriter;
  readonly #pipe: number;
  #socket: Socket | undefined;
  #isOpen = true;
  #bytes = 0;

  constructor(file: string, fifo: string, startsInMemory: boolean) {
    this.path = fifo;
    this.#log = new LogWriter(file, startsInMemory);
    this.#pipe = openSync(fifo, constants.O_RDONLY | constants.O_NONBLOCK);
  }

  held(): Buffer | undefined {
    return this.#log.held;
  }

  store(): void {
    try {
      this.#log.store();
    } catch (error) {
      this.#lose(error);
    }
  }

  listen(): void {
    this.store();
    if (!this.#isOpen) return;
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
      this.#log.write(buffer.subarray(0, bytes));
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
    this.#log.close();
    if (this.#socket) this.#socket.destroy();
    else closeSync(this.#pipe);
    if (hasNoWriter) returnFifo(this.path);
  }
}

/** Creates or empties the file, unless the log may start in memory and can. */
export function openSink(file: string, mayStartInMemory: boolean): Sink {
  const fifo = process.platform === 'linux' ? takeFifo() : undefined;
  if (fifo !== undefined) return new PipeSink(file, fifo, mayStartInMemory);
  return {
    path: file,
    listen() {},
    flush() {},
    close() {},
    store() {},
    held: () => undefined,
    bytes: () => sizeOf(file),
    loss: undefined,
  };
}
