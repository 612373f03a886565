// What steps work with. Each function takes only the parts that it needs.
import type { Plugins } from '../../plugins/registry.ts';
import type { Exit, Started } from '../../process/launcher.ts';
import type { Located } from '../../schema/located.ts';
import type { MapTree } from '../../schema/tree.ts';
import type { StepSpec } from '../../suite/step-schema.ts';
import type { Variables } from '../../suite/variables.ts';
import type { RunContext } from '../context.ts';
import type { Failure } from '../failure.ts';
import { WorkFolder } from '../folder.ts';
import type { Units } from '../pools.ts';
import { type AttemptRecord, type CommandRecord, newRecord } from '../record.ts';
import { RunVariables } from '../variables.ts';
import type { Dialogue } from './dialogue.ts';

const THREAD_VARIABLES = ['OMP_NUM_THREADS', 'MKL_NUM_THREADS', 'OPENBLAS_NUM_THREADS', 'NPROC'];

/** A step whose variables have been replaced. */
export interface Step extends Located<StepSpec> {
  readonly tree: MapTree;
}

export interface Command {
  readonly record: CommandRecord;
  readonly step: Step;
  readonly process: Started;
  readonly exited: Promise<Exit>;
}

export interface Background extends Command {
  readonly id: string;
  readonly dialogue: Dialogue;
  /** If it ends now, the case does not fail for that alone. */
  mayEnd: boolean;
  /** The signal by which we asked it to end. */
  endedBy?: string;
  /** It still ran when the cleanup began. */
  isReleased?: boolean;
  /** How it ended has been checked. */
  isChecked: boolean;
  /** Set if it ended when it should not have. */
  death?: Promise<Failure>;
}

export interface Processes {
  readonly backgrounds: Background[];
  /** Those of the setup. */
  readonly shared: readonly Background[];
  /** Commands that have ended, and left other processes running. */
  readonly withLeftovers: Command[];
}

/** What makes a case of one short command cheap: see `shortcuts.ts`. */
export interface Shortcuts {
  /** Whether the step's logs may stay in memory. */
  mayHoldLogs(step: Step): boolean;
  /** Call it before the checks of a foreground command that has ended and left no process. */
  vacateIfQuick(command: Command): Promise<void>;
}

/** The case or the setup that the steps belong to. */
export interface Owner {
  /** For messages. */
  readonly name: string;
  readonly plugins: Plugins;
  /** The folder of its file. */
  readonly directory: string;
  /** Absent for a setup, whose threads are not limited. */
  readonly cores?: number;
  /** How many share those cores, if the case says. */
  readonly processes?: number;
  readonly hasNeighbours?: boolean;
  readonly units?: Units;
  readonly shortcuts?: Shortcuts;
  readonly updatesBaselines: boolean;
  /** Something may still run after a check has failed: `after`, a retry or a background process. */
  readonly hasLaterSteps: boolean;
  /** All its steps, and the case itself if that has checks beside them. */
  readonly trees: readonly MapTree[];
  /** Those of them that prepare or clean up. */
  readonly sideSteps: readonly MapTree[];
}

export interface StepContext {
  readonly run: RunContext;
  readonly owner: Owner;
  readonly folder: WorkFolder;
  readonly variables: RunVariables;
  readonly processes: Processes;
  readonly record: AttemptRecord;
}

export type Needs<Part extends keyof StepContext> = Pick<StepContext, Part>;

export function newStepContext(
  run: RunContext,
  owner: Owner,
  path: string,
  variables: Variables,
  setup?: Needs<'variables' | 'processes'>,
): StepContext {
  const folder = new WorkFolder(path);
  const cores = String(owner.cores ?? 1);
  const builtIn = {
    workspace: run.workspace,
    collect_dir: run.collector.folder,
    case_dir: run.pastLinks(owner.directory),
    output_dir: folder.outputDir,
    cores,
    ...Object.fromEntries([...(owner.units ?? [])].map(([pool, units]) => [pool, units.join(',')])),
  };
  const limitsThreads = owner.cores !== undefined && (run.options.workers ?? owner.processes) !== undefined;
  const threadsEach = String(Math.max(1, Math.floor((owner.cores ?? 1) / (owner.processes ?? 1))));
  const threads = Object.fromEntries(limitsThreads ? THREAD_VARIABLES.map((name) => [name, threadsEach]) : []);
  const environment = [run.environment, { ...threads, CLI_TEST_OUTPUT_DIR: folder.outputDir }];
  return {
    run,
    owner,
    folder,
    variables: new RunVariables(variables, builtIn, environment, setup?.variables),
    processes: { backgrounds: [], shared: setup?.processes.backgrounds ?? [], withLeftovers: [] },
    record: newRecord(owner.trees, owner.sideSteps),
  };
}
