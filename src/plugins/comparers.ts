// Plugins' comparers, made fit for the table of file types.
import { extname } from 'node:path';
import * as z from 'zod';
import { mapValues } from '../collections.ts';
import { FORMATS } from '../compare/formats.ts';
import type { Recorder } from '../compare/recorder.ts';
import { compareOptionsSchema } from '../compare/schema.ts';
import type { Format } from '../compare/types.ts';
import { withoutGz } from '../io/gzip.ts';
import type { Table } from '../table.ts';
import { type PluginSource, pluginFault, showValue } from './call.ts';
import { importPlugin, readShape } from './module.ts';
import type { Comparer, Findings, Plugin } from './types.ts';

const side = z.union([z.null(), z.coerce.string()]).default(null);
const differenceSchema = z.strictObject({
  position: z.coerce.string().default(''),
  expected: side,
  actual: side,
  diff_type: z.string().default('content'),
});

/** These keys of a comparison already mean something else. */
const RESERVED = ['actual', 'baseline', 'plugins'];

function findingsFor(recorder: Recorder): Findings {
  return {
    differ: (difference) => recorder.differ(readShape(differenceSchema, difference, 'the difference')),
    warn: (message) => recorder.warn(String(message)),
    progress: recorder.progress,
  };
}

function guardComparer({ name }: PluginSource, type: string, comparer: Comparer): Format {
  const { extensions, options: keys = [] } = comparer;
  const taken = type === 'auto' ? type : keys.find((key) => RESERVED.includes(key));
  if (taken) throw new Error(`the name \`${taken}\` is already built in. Rename it`);
  return {
    extensions,
    options: keys,
    // In any other case the plugin may well unpack the file itself.
    unpacks: (path) =>
      !extensions?.includes('.gz') &&
      withoutGz(path) !== path &&
      extensions?.includes(extname(withoutGz(path)).toLowerCase()) === true,
    async compare(pair, options, recorder) {
      const own = Object.entries(options).filter(([key]) => key === 'encoding' || keys.includes(key));
      try {
        const answer: unknown = await comparer.compare(pair, Object.fromEntries(own), findingsFor(recorder));
        // A returned `false` must not be read as "no difference found".
        if (answer !== undefined)
          throw new Error(
            `it returned ${showValue(answer)}. Return nothing, and call findings.differ() for a difference`,
          );
      } catch (error) {
        throw pluginFault(name, `in its comparer \`${type}\``, error);
      }
    },
  };
}

export function withComparers(types: Table<Format>, source: PluginSource, { comparers }: Plugin): Table<Format> {
  return types.with(
    `from the plugin ${source.name}`,
    mapValues(comparers, (comparer, type) => guardComparer(source, type, comparer)),
  );
}

/** The keys that only plugins' comparers read. */
export function addedOptions(types: Table<Format>): string[] {
  const keys = types.entries().flatMap(([, { options = [] }]) => options);
  return keys.filter((key) => !Object.hasOwn(compareOptionsSchema.shape, key));
}

/** Builds, on a worker thread, the table that the case file was validated against. */
export async function loadFileTypes(sources: readonly PluginSource[]): Promise<Table<Format>> {
  let types = FORMATS;
  for (const source of sources) {
    const plugin = await importPlugin(source).catch((error: unknown) => {
      throw pluginFault(source.name, 'to load on a worker thread', error);
    });
    types = withComparers(types, source, plugin);
  }
  return types;
}
