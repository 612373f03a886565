import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from '../../src/collections.ts';

const TIMEOUT_MS = 600_000;

/** lit withholds nearly all variables from its commands, and with LANG set even `echo` has a locale to load. */
const ENVIRONMENT = { PATH: process.env.PATH, HOME: process.env.HOME, TMPDIR: process.env.TMPDIR };

export interface Contender {
  readonly name: string;
  readonly command: readonly string[];
  readonly exitCode: number;
  /** What it must print. */
  readonly prints: RegExp;
  /** Throws unless the folder that it ran in holds what it should. */
  readonly inspect?: (folder: string) => void;
}

export interface Figures {
  readonly seconds: number;
  readonly peakMb: number;
}

/** Runs in a new, empty folder, and throws on a wrong verdict. */
function runOnce({ name, command, exitCode, prints, inspect }: Contender): Figures {
  const folder = mkdtempSync(join(tmpdir(), 'cli-test-bench-run-'));
  try {
    const usage = join(folder, 'usage');
    const started = performance.now();
    const { error, status, stdout, stderr } = spawnSync('time', ['-q', '-f', '%M', '-o', usage, ...command], {
      cwd: folder,
      env: ENVIRONMENT,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      timeout: TIMEOUT_MS,
    });
    const seconds = (performance.now() - started) / 1000;
    if (error) throw new Error(`${name} could not be run under GNU time (Debian's package "time"): ${error.message}`);
    const output = stdout + stderr;
    if (status !== exitCode || !prints.test(output)) {
      throw new Error(
        `${name} should exit with ${exitCode} and print ${prints}. It exited with ${status} after:\n${output.slice(-2000)}`,
      );
    }
    inspect?.(folder);
    return { seconds, peakMb: (Number(readFileSync(usage, 'utf8')) * 1024) / 1e6 };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Takes the contenders in turn, round after round, so that a slow spell of the machine hits all alike.
 * The answer gives each one's median time and highest peak.
 */
export function measure(contenders: readonly Contender[], rounds: number): (contender: Contender) => Figures {
  const runs = Array.from({ length: rounds }, () =>
    contenders.map((contender) => ({ contender, ...runOnce(contender) })),
  ).flat();
  return (contender) => {
    const own = runs.filter((run) => run.contender === contender);
    return {
      seconds: median(own.map((run) => run.seconds)) ?? Number.NaN,
      peakMb: Math.max(...own.map((run) => run.peakMb)),
    };
  };
}
