import { execFile, spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { sendSignalTo } from './send-signal.ts';

const TASKKILL = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
const OPTIONS = { windowsHide: true, timeout: LIMITS.stopGraceMs + LIMITS.killWaitMs };
const POLL_MS = 10;
/** libuv's UV_FS_O_EXLOCK, which Node passes on but does not name. */
const UNSHARED = 0x1000_0000;

function isHeldOpen(file: string): boolean {
  try {
    closeSync(openSync(file, UNSHARED));
    return false;
  } catch (error) {
    return codeOf(error) === 'EBUSY';
  }
}

async function comesTrue(condition: () => boolean): Promise<boolean> {
  const deadline = performance.now() + LIMITS.stopGraceMs;
  while (!condition()) {
    if (performance.now() > deadline) return false;
    await sleep(POLL_MS);
  }
  return true;
}

/** A console program cannot be asked to end, so there is no grace. Once the root has ended, its tree cannot be found. */
export class WindowsTree {
  readonly #root: number;
  readonly #logs: readonly string[];
  readonly #args: readonly string[];
  readonly #hasEnded: () => boolean;

  constructor(root: number, hasEnded: () => boolean, logs: readonly string[]) {
    this.#root = root;
    this.#logs = logs;
    this.#args = ['/pid', String(root), '/t', '/f'];
    this.#hasEnded = hasEnded;
  }

  async hasLeftovers(): Promise<boolean> {
    return false;
  }

  async stop(): Promise<string[]> {
    if (this.#hasEnded()) return [];
    await new Promise((resolve) => execFile(TASKKILL, this.#args, OPTIONS, resolve));
    this.#killRoot();
    await comesTrue(this.#hasEnded);
    return [];
  }

  /** What the root started has inherited its logs, and Windows tells whether a file is open. */
  async survivors(): Promise<string[]> {
    if (!this.#hasEnded()) return [`pid ${this.#root}`];
    const areClosed = await comesTrue(() => !this.#logs.some(isHeldOpen));
    return areClosed ? [] : ['a process that it started, which holds its output open'];
  }

  kill(): void {
    if (!this.#hasEnded()) spawnSync(TASKKILL, this.#args, OPTIONS);
    this.#killRoot();
  }

  /** taskkill may be missing, forbidden or broken. The pid is not given out again before we have seen the end. */
  #killRoot(): void {
    if (!this.#hasEnded()) sendSignalTo(this.#root, 'SIGKILL');
  }
}
