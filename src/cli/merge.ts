import { resolve } from 'node:path';
import { Command } from 'commander';
import { optionsFrom } from './flags.ts';
import { type Flags, outputFormat, repeatable } from './option-kinds.ts';
import { annotatingErrors, annotationsOption, conclude, csvOption, logStream } from './reporting.ts';

async function merge(paths: string[], flags: Flags): Promise<void> {
  const options = optionsFrom(paths, flags);
  const [{ readShardRuns }, { mergeShards }, { streamReporter }] = await Promise.all([
    import('../shard/find.ts'),
    import('../engine/merge.ts'),
    import('../report/console.ts'),
  ]);
  const outputDir = resolve(options.workspace, options.outputDir);
  const results = await mergeShards(await readShardRuns(paths, outputDir), options);
  await streamReporter(logStream(flags)).onEvent({ type: 'run-finished', results, outputDir });
  await conclude(results, flags);
}

export function mergeCommand(): Command {
  return new Command('merge')
    .description("Joins the shards' results into one verdict, one set of reports and one history.")
    .argument('<results...>', 'results files, or folders to search for them')
    .option('-w, --workspace <folder>', 'where the output folder is (default: the current folder)')
    .option('--output-dir <folder>', 'where the merged reports go (default: .cli-test)')
    .addOption(outputFormat('json', 'html'))
    .option('--junit-xml <file>', 'also write the JUnit report here')
    .addOption(csvOption())
    .addOption(annotationsOption())
    .option('--history-dir <folder>', 'add the run to this history')
    .option('--update-history', 'forget what the history knew of these cases first')
    .addOption(repeatable('--mask <value>', 'a value to keep out of the reports'))
    .addHelpText('after', '\nExample:\n  cli-test merge shard-1 shard-2 --junit-xml junit.xml')
    .action(annotatingErrors(merge));
}
