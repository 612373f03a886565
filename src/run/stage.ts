// Where steps take place, for one attempt or one file's setup: the folder, variables and environment, and the record of what ran.
import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Place } from '../errors.ts';
import { mergeEnvironments, variableOf } from '../process/environment.ts';
import type { Environment, Exit } from '../process/launcher.ts';
import type { Finding } from '../results/types.ts';
import type { Tree } from '../schema/tree.ts';
import type { CaseFile } from '../suite/model.ts';
import { setupSchema } from '../suite/schema.ts';
import { resolveTree } from '../suite/validate.ts';
import { Scope, type Variables } from '../suite/variables.ts';
import type { PendingBaseline } from './baselines.ts';
import type { RunContext } from './context.ts';
import { portsUsed, releasePort, takePort } from './ports.ts';
import type { Background } from './steps/background.ts';

const THREAD_VARIABLES = ['OMP_NUM_THREADS', 'MKL_NUM_THREADS', 'OPENBLAS_NUM_THREADS', 'NPROC'];

/** One command that was started. */
export interface CommandRecord {
  readonly line: string;
  /** Empty for a script. */
  readonly words: readonly string[];
  readonly cwd: string;
  readonly place: Place;
  readonly stdout: string;
  readonly stderr: string;
  readonly encoding: string | undefined;
  readonly inBackground: boolean;
  /** Absent while it runs, and if we stopped it in the foreground. */
  exit?: Exit;
  seconds?: number;
  /** Absent if it could not be started. */
  printedBytes?: () => number;
  /** It failed, and its step was tried again. */
  isSuperseded?: boolean;
}

export interface Setting {
  readonly folder: string;
  readonly root: CaseFile;
  readonly variables: Variables;
  readonly directory: string;
  /** Absent for a setup, which is not confined. */
  readonly cores?: number;
  readonly updatesBaselines: boolean;
  /** The stage of the setup, whose ports, captures, environment and processes this one shares. */
  readonly outer?: Stage;
}

export class Stage {
  readonly context: RunContext;
  readonly setting: Setting;
  readonly folder: string;
  readonly outputDir: string;
  readonly commands: CommandRecord[] = [];
  readonly backgrounds: Background[] = [];
  readonly warnings: Finding[] = [];
  readonly notes: Finding[] = [];
  readonly pendingBaselines: PendingBaseline[] = [];
  /** When the stage was opened, by the file system's clock, which lags behind ours. */
  startedMs = 0;
  /** The first failure of a step that was tried again. */
  retriedStep: Finding | undefined;
  readonly #builtIn: Map<string, string>;
  /** Values that steps found. They beat all other variables. */
  readonly #captured: Map<string, string>;
  readonly #ports: number[] = [];
  readonly #counts = new Map<string, number>();
  #exported: Environment;
  #environment: Environment;

  constructor(context: RunContext, setting: Setting) {
    const { folder, directory, cores, outer } = setting;
    this.context = context;
    this.setting = setting;
    this.folder = folder;
    this.outputDir = join(folder, 'output');
    this.#captured = new Map(outer ? outer.#captured : []);
    this.#exported = outer ? outer.#exported : {};
    this.#builtIn = new Map([
      ...(outer ? outer.#builtIn : []),
      ['workspace', context.workspace],
      ['collect_dir', context.collector.folder],
      ['case_dir', directory],
      ['output_dir', this.outputDir],
      ['cores', String(cores ?? 1)],
    ]);
    const isConfined = cores !== undefined && context.options.workers !== undefined;
    const threads = Object.fromEntries(isConfined ? THREAD_VARIABLES.map((name) => [name, String(cores)]) : []);
    this.#environment = mergeEnvironments(context.environment, threads, this.#exported, {
      CLI_TEST_OUTPUT_DIR: this.outputDir,
    });
  }

  /** Makes the folder, and takes the ports that `trees` use. */
  async open(trees: readonly Tree[]): Promise<void> {
    const { root, variables } = this.setting;
    mkdirSync(this.outputDir, { recursive: true });
    this.startedMs = statSync(this.outputDir).mtimeMs;
    for (const name of portsUsed([root.environment, ...trees], variables)) {
      if (this.#builtIn.has(name) || this.#captured.has(name)) continue;
      const port = await takePort();
      this.#ports.push(port);
      this.#builtIn.set(name, String(port));
    }
    const shared = resolveTree(setupSchema, root.environment, this.scope.expand).value.environment_variables;
    if (shared) this.#environment = mergeEnvironments(this.#environment, shared);
  }

  /** Call it once the stage's processes are gone. */
  close(): void {
    for (const port of this.#ports.splice(0)) releasePort(port);
  }

  get environment(): Environment {
    return this.#environment;
  }

  /** The variables as they are now. */
  get scope(): Scope {
    const { given, written } = this.setting.variables;
    const uncaptured = (values: ReadonlyMap<string, string>) =>
      this.#captured.size === 0 ? values : new Map([...values].filter(([name]) => !this.#captured.has(name)));
    return new Scope({ given: uncaptured(given), written: uncaptured(written) }, (name) => this.#supply(name));
  }

  setBuiltIn(name: string, value: string): void {
    this.#builtIn.set(name, value);
  }

  capture(name: string, value: string): void {
    this.#captured.set(name, value);
  }

  /** Adds to the environment of later commands, here and on inner stages. */
  export(environment: Environment): void {
    this.#exported = mergeEnvironments(this.#exported, environment);
    this.#environment = mergeEnvironments(this.#environment, environment);
  }

  /** Counts from 1 for each kind of thing, to give files distinct names. */
  nextNumber(kind: string): number {
    const number = (this.#counts.get(kind) ?? 0) + 1;
    this.#counts.set(kind, number);
    return number;
  }

  variableNames(): string[] {
    return [...this.#builtIn.keys(), ...this.scope.names(), ...this.#captured.keys()];
  }

  /** Every variable, under the name that a script reads it by. */
  scriptVariables(): Record<string, string> {
    const { scope } = this;
    return Object.fromEntries(this.variableNames().map((name) => [name.replace('.', '_'), scope.lookUp(name) ?? '']));
  }

  #supply(name: string): string | undefined {
    if (!name.startsWith('env.')) return this.#captured.get(name) ?? this.#builtIn.get(name);
    const wanted = name.slice('env.'.length);
    const found = variableOf(this.#environment, wanted, process.platform);
    if (found !== undefined) return found;
    throw new Error(
      `{${name}} is used, but ${wanted} is not set in the environment. Set it, or write {{${name}}} for the text itself`,
    );
  }
}
