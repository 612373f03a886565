// Runs the action as one step of a job.
import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { messageOf } from '../../src/errors.ts';
import type { ArtifactService } from './artifact-service.ts';
import type { Artifact } from './artifact-store.ts';
import { StepLog } from './log.ts';
import { ACTION_ROOT, readManifest } from './manifest.ts';
import { parseOutputs } from './outputs.ts';

const SUMMARY_BYTES = 1024 * 1024;
const COMMAND_FILES = ['OUTPUT', 'STEP_SUMMARY', 'ENV', 'PATH', 'STATE', 'ARTIFACTS', 'ARTIFACTS_LIST'].map(
  (name) => `GITHUB_${name}`,
);
const ESCALATION = [
  ['SIGTERM', 7500],
  ['SIGKILL', 10_000],
] as const;

/** What the steps of one job share. */
export interface Job {
  readonly id: string;
  readonly temp: string;
}

interface StepOptions {
  readonly cwd: string;
  readonly job: Job;
  readonly inputs: Readonly<Record<string, string>>;
  /** Absent: the runner offers no artifact service. */
  readonly service?: ArtifactService;
  readonly node?: string;
  readonly env?: NodeJS.ProcessEnv;
  /** The job's secrets, which the runner masks and the action is not told of. */
  readonly secrets?: readonly string[];
  readonly onLine?: (line: string) => void;
}

export interface StepResult {
  readonly exitCode: number | null;
  /** The last signal that the runner had to send. */
  readonly signalled: NodeJS.Signals | undefined;
  readonly log: StepLog;
  readonly outputs: Readonly<Record<string, string>>;
  readonly summary: string;
  /** Those that arrived during this step, from this job. */
  readonly artifacts: readonly Artifact[];
}

interface RunningStep {
  readonly finished: Promise<StepResult>;
  /** Signals the step, ever harder, as a cancelled job does. */
  cancel(first?: NodeJS.Signals): void;
}

function inputVariables(given: StepOptions['inputs'], log: StepLog): NodeJS.ProcessEnv {
  const { inputs } = readManifest();
  const unexpected = Object.keys(given).filter((name) => !Object.hasOwn(inputs, name.toLowerCase()));
  if (unexpected.length > 0)
    log.annotate({ severity: 'warning', message: `Unexpected input(s) '${unexpected.join("', '")}'` });
  const defaults = Object.entries(inputs).map(([name, input]) => [name, input.default ?? ''] as const);
  return Object.fromEntries(
    [...defaults, ...Object.entries(given)].map(([name, value]) => [
      `INPUT_${name.replaceAll(' ', '_').toUpperCase()}`,
      value,
    ]),
  );
}

function runnerVariables({ cwd, job, service }: StepOptions, files: string): NodeJS.ProcessEnv {
  // The local runner may itself be running in a real job, whose tokens and files are not for this step.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(INPUT|GITHUB|ACTIONS|RUNNER)_/i.test(name));
  const noProxy = [process.env.no_proxy ?? process.env.NO_PROXY, '127.0.0.1'].filter(Boolean).join(',');
  return {
    ...Object.fromEntries(inherited),
    ...Object.fromEntries(COMMAND_FILES.map((name) => [name, join(files, name)])),
    ...service?.admit(job.id),
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_JOB: 'test',
    GITHUB_REPOSITORY: 'local/repository',
    GITHUB_RETENTION_DAYS: '90',
    GITHUB_RUN_ATTEMPT: '1',
    GITHUB_RUN_ID: '1',
    GITHUB_SERVER_URL: 'http://github.localhost',
    GITHUB_WORKSPACE: cwd,
    RUNNER_TEMP: job.temp,
    RUNNER_TRACKING_ID: process.env.RUNNER_TRACKING_ID ?? `github_${randomUUID()}`,
    NO_PROXY: noProxy,
    no_proxy: noProxy,
  };
}

function readSummary(path: string, log: StepLog): string {
  if (statSync(path).size <= SUMMARY_BYTES) return log.mask(readFileSync(path, 'utf8'));
  log.annotate({ severity: 'error', message: 'The job summary is over 1 MiB and was dropped' });
  return '';
}

function readOutputs(path: string, log: StepLog): Record<string, string> | undefined {
  try {
    return parseOutputs(readFileSync(path, 'utf8'));
  } catch (error) {
    log.annotate({ severity: 'error', message: `Unable to process file command 'output': ${messageOf(error)}` });
    return undefined;
  }
}

function canceller(child: ChildProcess) {
  let last: NodeJS.Signals | undefined;
  const send = (signal: NodeJS.Signals): void => {
    if (child.kill(signal)) last = signal;
  };
  const cancel = (first: NodeJS.Signals = 'SIGINT'): void => {
    send(first);
    for (const [signal, delay] of ESCALATION) setTimeout(send, delay, signal).unref();
  };
  return { cancel, lastSignal: () => last };
}

export function startStep(options: StepOptions): RunningStep {
  const { cwd, job, service, node = process.execPath } = options;
  const log = new StepLog(options.onLine);
  for (const secret of options.secrets ?? []) log.addSecret(secret);
  const files = mkdtempSync(join(job.temp, 'step-'));
  for (const name of COMMAND_FILES) writeFileSync(join(files, name), '');
  const earlier = service?.artifacts.length;
  const child = spawn(node, [join(ACTION_ROOT, readManifest().runs.main)], {
    cwd,
    env: { ...runnerVariables(options, files), ...options.env, ...inputVariables(options.inputs, log) },
    stdio: ['ignore', 'pipe', 'pipe'],
    // Ctrl-C at a terminal must reach the step once, through `cancel`.
    detached: process.platform !== 'win32',
  });
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input, crlfDelay: Number.POSITIVE_INFINITY }).on('line', (line) => log.read(line));
  }
  const { cancel, lastSignal } = canceller(child);
  const finished = once(child, 'close').then(() => {
    const outputs = readOutputs(join(files, 'GITHUB_OUTPUT'), log);
    return {
      exitCode: outputs === undefined ? 1 : child.exitCode,
      signalled: lastSignal(),
      log,
      outputs: outputs ?? {},
      summary: readSummary(join(files, 'GITHUB_STEP_SUMMARY'), log),
      artifacts: service?.artifacts.slice(earlier).filter((artifact) => artifact.job === job.id) ?? [],
    };
  });
  return { finished, cancel };
}
