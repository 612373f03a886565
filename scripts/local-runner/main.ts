// Runs the bundled action on this machine as GitHub's runner would.
import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { indent } from '../../src/text/format.ts';
import { ArtifactService, FAULTS, type Fault, steadyLine } from './artifact-service.ts';
import { DEMO_INPUTS, demoSurprises } from './demo.ts';
import { downloadAllFault } from './download-all.ts';
import { ACTION_ROOT } from './manifest.ts';
import { describeStep } from './show.ts';
import { type StepResult, startStep } from './step.ts';

type Inputs = Record<string, string>;

function addInput(item: string, inputs: Inputs = {}): Inputs {
  const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(item) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Write it as name=value.');
  return { ...inputs, [name]: Object.hasOwn(inputs, name) ? `${inputs[name]}\n${value}` : value };
}

function parseRate(text: string): number {
  if (Number(text) > 0) return Number(text) * 1e6;
  throw new InvalidArgumentError('Give a number above 0.');
}

interface Network {
  readonly fault?: Fault;
  /** In bytes a second. */
  readonly uploadRate?: number;
}

async function runAndShow(cwd: string, inputs: Inputs, { fault, uploadRate }: Network): Promise<StepResult> {
  const folder = mkdtempSync(join(tmpdir(), 'cli-test-runner-'));
  const job = { id: randomUUID(), temp: join(folder, 'temp') };
  mkdirSync(job.temp);
  const service = await ArtifactService.start(folder, fault);
  if (uploadRate) service.line = steadyLine(uploadRate);
  const step = startStep({ cwd, job, inputs, service, onLine: console.log });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => step.cancel());
  const result = await step.finished.finally(() => service.close());
  rmSync(job.temp, { recursive: true, force: true });
  const summaryPath = join(folder, 'summary.md');
  writeFileSync(summaryPath, result.summary);
  console.log(describeStep(result, summaryPath));
  const downloadFault = await downloadAllFault(result.artifacts);
  if (downloadFault) console.log(downloadFault);
  return result;
}

const { demo, input, ...network } = new Command('local-runner')
  .description('Runs the action in the current folder, with an artifact service on 127.0.0.1.')
  .option('--demo', 'run the demo suite, and exit with 0 if it goes as intended')
  .option('--input <name=value>', 'an input of the action; repeat a name to add lines', addInput)
  .addOption(new Option('--fault <fault>', 'make the artifact service fail').choices(FAULTS))
  .option('--upload-rate <MB/s>', 'slow the line to the artifact service', parseRate)
  .parse()
  .opts<{ demo?: true; input?: Inputs } & Network>();

if (demo) {
  const surprises = demoSurprises(await runAndShow(ACTION_ROOT, { ...DEMO_INPUTS, ...input }, network));
  console.log(
    surprises.length === 0
      ? 'The demo went as intended: two cases fail on purpose, and each has an annotation and a zip.'
      : `The demo did not go as intended:\n${indent(surprises.join('\n'))}`,
  );
  process.exitCode = surprises.length === 0 ? 0 : 1;
} else {
  process.exitCode = (await runAndShow(process.cwd(), input ?? {}, network)).exitCode ?? 1;
}
