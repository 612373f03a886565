// Where the steps of one attempt take place: its folder, variables and environment, and the record of what ran.
import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Place } from '../errors.ts';
import { MIB } from '../limits.ts';
import { mergeEnvironments } from '../process/environment.ts';
import type { Exit } from '../process/launcher.ts';
import type { Finding } from '../results/types.ts';
import type { Case } from '../suite/model.ts';
import { setupSchema } from '../suite/schema.ts';
import { resolveTree } from '../suite/validate.ts';
import { Scope } from '../suite/variables.ts';
import type { PendingBaseline } from './baselines.ts';
import type { RunContext } from './context.ts';
import { Halt } from './halt.ts';

const THREAD_VARIABLES = ['OMP_NUM_THREADS', 'MKL_NUM_THREADS', 'OPENBLAS_NUM_THREADS', 'NPROC'];

/** One command that was started. */
export interface CommandRecord {
  readonly line: string;
  readonly cwd: string;
  readonly place: Place;
  readonly stdout: string;
  readonly stderr: string;
  /** Absent while it runs, and if we stopped it. */
  exit?: Exit;
}

export class Stage {
  readonly context: RunContext;
  readonly folder: string;
  readonly outputDir: string;
  readonly commands: CommandRecord[] = [];
  readonly warnings: Finding[] = [];
  readonly notes: Finding[] = [];
  readonly pendingBaselines: PendingBaseline[] = [];
  /** The output of a case that is known to fail is no baseline. */
  readonly updatesBaselines: boolean;
  readonly cores: number;
  /** When the stage was opened, by the file system's clock, which lags behind ours. */
  startedMs = 0;
  readonly scope: Scope;
  readonly #counts = new Map<string, number>();
  readonly #supplied: Map<string, string>;
  #environment: Readonly<Record<string, string>>;

  constructor(context: RunContext, testCase: Case, folder: string, cores: number) {
    this.context = context;
    this.folder = folder;
    this.cores = cores;
    this.updatesBaselines = context.options.updateBaseline && !testCase.spec.value.expected_failure;
    this.outputDir = join(folder, 'output');
    this.#supplied = new Map([
      ['workspace', context.workspace],
      ['case_dir', testCase.directory],
      ['output_dir', this.outputDir],
      ['cores', String(cores)],
    ]);
    this.scope = new Scope(testCase.variables, (name) => this.#supply(name));
    const threads = context.options.workers === undefined ? [] : THREAD_VARIABLES.map((name) => [name, String(cores)]);
    this.#environment = mergeEnvironments(context.environment, Object.fromEntries(threads), {
      CLI_TEST_OUTPUT_DIR: this.outputDir,
    });
  }

  open({ root }: Case): void {
    mkdirSync(this.outputDir, { recursive: true });
    this.startedMs = statSync(this.outputDir).mtimeMs;
    const shared = resolveTree(setupSchema, root.setup, this.scope.expand).value.environment_variables;
    if (shared) this.#environment = mergeEnvironments(this.#environment, shared);
  }

  get environment(): Readonly<Record<string, string>> {
    return this.#environment;
  }

  /** Counts from 1 for each kind of thing, to give files distinct names. */
  nextNumber(kind: string): number {
    const number = (this.#counts.get(kind) ?? 0) + 1;
    this.#counts.set(kind, number);
    return number;
  }

  /** Every variable, under the name that a script reads it by. */
  scriptVariables(): Record<string, string> {
    const names = [...this.#supplied.keys(), ...this.scope.names()];
    return Object.fromEntries(names.map((name) => [name.replace('.', '_'), this.scope.lookUp(name) ?? '']));
  }

  /** A halt, if the commands together have printed more than is allowed. */
  excessOutput(): Halt | undefined {
    const limit = this.context.options.maxOutputMb;
    const sizeOf = (file: string) => statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    let bytes = 0;
    for (const { stdout, stderr, place } of this.commands) {
      bytes += sizeOf(stdout) + sizeOf(stderr);
      if (bytes > limit * MIB)
        return Halt.at(
          place,
          'error',
          `stopped at the output limit of ${limit} MB. If this much is meant, raise max-output-mb`,
        );
    }
    return undefined;
  }

  #supply(name: string): string | undefined {
    if (!name.startsWith('env.')) return this.#supplied.get(name);
    const wanted = name.slice('env.'.length);
    const fold = (key: string) => (process.platform === 'win32' ? key.toUpperCase() : key);
    const found = Object.entries(this.#environment).find(([key]) => fold(key) === fold(wanted));
    if (found) return found[1];
    throw new Error(
      `{${name}} is used, but ${wanted} is not set in the environment. Set it, or write {{${name}}} for the text itself`,
    );
  }
}
