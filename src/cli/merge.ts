import { resolve } from 'node:path';
import type { Command } from 'commander';
import { newCommand, optionsFrom } from './flags.ts';
import { type Flags, outputFormat } from './option-kinds.ts';
import { annotatingErrors, annotationsOption, conclude, logStream } from './reporting.ts';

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
  const description = "Merges the shards' results into one verdict, one set of reports and one history.";
  return newCommand('merge', description, 'cli-test merge shard-1 shard-2 --junit-xml junit.xml')
    .argument('<results...>', 'results files, or folders to search for them')
    .addOption(outputFormat('json', 'html'))
    .addOption(annotationsOption())
    .action(annotatingErrors(merge));
}
