// Types into a terminal. Node's streams would block the whole run while the program does not read.
import { writeSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';

const RETRY_MS = 5;
const CTRL_D = '\x04';

export class Keyboard {
  readonly #fd: number;
  readonly #untilReady: () => Promise<void>;
  #isOpen = true;
  #waiting = 0;
  #last = Promise.resolve(true);
  #ending: NodeJS.Timeout | undefined;

  constructor(fd: number, untilReady: () => Promise<void>) {
    this.#fd = fd;
    this.#untilReady = untilReady;
  }

  /** Waits until the program is ready for keys. False if the terminal was closed before it had taken all. */
  type(text: string | Uint8Array): Promise<boolean> {
    return this.#inTurn(text, this.#untilReady);
  }

  /** A program that only asks, and never reads, must not fill our memory. */
  answer(reply: string): void {
    if (this.#waiting < LIMITS.terminalRepeats) void this.#inTurn(reply);
  }

  /**
   * A terminal's input cannot be closed. Ctrl+D ends only one read, and is lost if the program then changes the
   * terminal's mode, as line editors do at each prompt. So it is typed whenever the program has gone quiet.
   */
  endInput(printedBytes: () => number): void {
    if (!this.#isOpen) return;
    let before = printedBytes();
    this.#ending ??= setInterval(() => {
      if (printedBytes() === before && this.#waiting === 0) void this.#inTurn(CTRL_D);
      before = printedBytes();
    }, LIMITS.terminalQuietMs);
  }

  close(): void {
    this.#isOpen = false;
    clearInterval(this.#ending);
  }

  #inTurn(text: string | Uint8Array, before?: () => Promise<void>): Promise<boolean> {
    this.#waiting++;
    this.#last = this.#last
      .then(before)
      .then(() => this.#send(Buffer.from(text)))
      .finally(() => this.#waiting--);
    return this.#last;
  }

  async #send(bytes: Buffer): Promise<boolean> {
    for (let done = 0; done < bytes.length; ) {
      if (!this.#isOpen) return false;
      try {
        done += writeSync(this.#fd, bytes, done);
      } catch (error) {
        if (codeOf(error) !== 'EAGAIN') return false;
        await sleep(RETRY_MS);
      }
    }
    return true;
  }
}
