// The reporters of a run: those of its front, and those of its files' plugins.
import { InputError, messageOf } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Reporter } from '../results/events.ts';
import { Table } from '../table.ts';
import { callPlugin, isSameSource, type PluginSource } from './call.ts';
import type { LoadedPlugin, Plugins } from './registry.ts';

/** A reporter gets no more events once it has failed. Otherwise one that hangs would cost its timeout for each. */
function guardReporter(source: PluginSource, reporter: Reporter, cancelled: AbortSignal): Reporter {
  let hasFailed = false;
  return {
    name: reporter.name,
    async onEvent(event) {
      if (hasFailed) return;
      const seconds = cancelled.aborted ? Math.min(source.seconds, LIMITS.cancelledPluginSeconds) : source.seconds;
      // A copy, so that it cannot change a verdict or what the others are told.
      const deliver = () => reporter.onEvent(structuredClone(event));
      await callPlugin({ ...source, seconds }, `on ${event.type}`, deliver).catch((error: unknown) => {
        hasFailed = true;
        throw error;
      });
    },
  };
}

/** A plugin that several files name alike reports once. */
export function withPluginReporters(
  own: readonly Reporter[],
  files: Iterable<Plugins>,
  cancelled: AbortSignal,
): Reporter[] {
  const reporters = [...own];
  let names = Table.builtIn('reporter', Object.fromEntries(own.map((reporter) => [reporter.name, reporter])));
  const seen: PluginSource[] = [];
  const add = ({ source, plugin }: LoadedPlugin): void => {
    if (seen.some((other) => isSameSource(other, source))) return;
    const isRepeat = seen.some(({ url }) => url === source.url);
    seen.push(source);
    for (const reporter of plugin.reporters ?? []) {
      if (!isRepeat) names = names.with(`from the plugin ${source.name}`, { [reporter.name]: reporter });
      reporters.push(guardReporter(source, reporter, cancelled));
    }
  };
  for (const loaded of [...new Set(files)].flatMap(({ loaded }) => loaded)) {
    try {
      add(loaded);
    } catch (error) {
      throw new InputError([
        { ...loaded.place, message: `the plugin ${loaded.source.name} is refused: ${messageOf(error)}` },
      ]);
    }
  }
  return reporters;
}
