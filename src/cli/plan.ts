import { Command } from 'commander';
import { optionsFrom, withSelectionFlags } from './flags.ts';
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
  return withSelectionFlags(new Command('plan').description('Splits cases into shards, one for each machine.'))
    .option('--shards <count>', 'the number of shards')
    .option('--target-seconds <seconds>', 'as many shards as it takes for each to end in this time')
    .option('--cpu-cores <count>', 'the cores that each shard will use, to estimate its time (default: 1)')
    .option('--history-dir <folder>', 'take the times of cases from this history')
    .option('--timings <file>', 'write those times here, for run --timings; without a history, read them from here')
    .addOption(outputFormat('json'))
    .addHelpText('after', '\nExample:\n  cli-test plan tests --shards 4 --history-dir .history --timings timings.json')
    .action(plan);
}
