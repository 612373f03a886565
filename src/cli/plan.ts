import type { Command } from 'commander';
import { CASE_FILES, newCommand, optionsFrom } from './flags.ts';
import { type Flags, outputFormat } from './option-kinds.ts';
import { printJson, printProblems } from './program.ts';

const UNSAVED = { message: 'the shards cannot run without the timings of this plan. Save them with --timings FILE' };

async function plan(files: string[], flags: Flags): Promise<void> {
  const options = optionsFrom(files, flags);
  const { planShards, describePlan } = await import('../engine/plan.ts');
  const { plan, timingsHash } = await planShards(options);
  const warnings =
    timingsHash !== undefined && options.timings === undefined ? [...plan.warnings, UNSAVED] : plan.warnings;
  printProblems('warning', warnings);
  if (flags.outputFormat === 'json') printJson({ ...plan, warnings });
  else process.stdout.write(`${describePlan(plan)}\nmatrix: ${JSON.stringify(plan.matrix)}\n`);
}

export function planCommand(): Command {
  const example = 'cli-test plan tests --shards 4 --history-dir .history --timings timings.json';
  return newCommand('plan', 'Splits cases into shards, one for each machine.', example)
    .argument(...CASE_FILES)
    .addOption(outputFormat('json'))
    .action(plan);
}
