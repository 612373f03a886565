// All that the cases of one top-level file can use: what is built in, and what its plugins add.
import { pathToFileURL } from 'node:url';
import type * as z from 'zod';
import { CHECKS } from '../check/expectations.ts';
import type { Registry } from '../check/types.ts';
import { mapValues } from '../collections.ts';
import { FORMATS } from '../compare/formats.ts';
import type { CompareOptions, Comparison, Pair } from '../compare/types.ts';
import { gather, messageOf, type Place, type Problem } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Located } from '../schema/located.ts';
import type { Table } from '../table.ts';
import { callPlugin, isSameSource, type PluginSource } from './call.ts';
import { guardCheck } from './checks.ts';
import { compareOffThread } from './compare-task.ts';
import { withComparers } from './comparers.ts';
import { guardFormat, type TreeFormat } from './formats.ts';
import { importPlugin } from './module.ts';
import { resolveModule } from './resolve.ts';
import { extendSchema, type pluginsSchema } from './schema.ts';
import type { Plugin } from './types.ts';

export interface LoadedPlugin {
  readonly source: PluginSource;
  readonly plugin: Plugin;
  /** Where it is named. */
  readonly place: Place;
  readonly caseDir: string;
}

export class Plugins implements Registry {
  /** In the order in which they are named, an importer's before its imports'. */
  readonly loaded: LoadedPlugin[] = [];
  checks = CHECKS;
  formats: Table<TreeFormat>;
  /** One could not be loaded, so the keys and formats that it would add are not known. */
  isIncomplete = false;
  types = FORMATS;
  readonly #timeoutScale: number;
  readonly #schemas = new Map<z.ZodType, z.ZodType>();

  constructor(formats: Table<TreeFormat>, timeoutScale = 1) {
    this.#timeoutScale = timeoutScale;
    this.formats = formats;
  }

  /** Loads those that a case file in `caseDir` names. `read` may throw an InputError. */
  async add(
    read: () => Located<z.output<typeof pluginsSchema>>,
    caseDir: string,
    workspace: string,
    problems: Problem[],
  ): Promise<void> {
    const known = problems.length;
    const list = gather(problems, read);
    const entries = list?.value.map((entry, index) => ({ ...entry, place: list.at(index) })) ?? [];
    for (const { module: name, options = {}, timeout, place } of entries) {
      const seconds = (timeout ?? LIMITS.pluginSeconds) * this.#timeoutScale;
      const limits = { name, seconds: Math.min(seconds, LIMITS.longestPluginSeconds) };
      await callPlugin(limits, 'to load', async () => {
        const source = { ...limits, options, url: pathToFileURL(resolveModule(name, caseDir, workspace)).href };
        if (!this.#has(source)) this.#register({ source, plugin: await importPlugin(source), place, caseDir });
      }).catch((error: unknown) => problems.push({ ...place, message: messageOf(error) }));
    }
    this.isIncomplete ||= problems.length > known;
  }

  /** Whether variables may appear that nobody knows of before the run. */
  get suppliesVariables(): boolean {
    return this.loaded.some(({ plugin }) => plugin.setup);
  }

  compare(pair: Pair, options: CompareOptions, signal: AbortSignal): Promise<Comparison> {
    const plugins = this.loaded.filter(({ plugin }) => plugin.comparers).map(({ source }) => source);
    return compareOffThread({ pair, options, plugins }, signal);
  }

  /** The schema, with the keys and types that the plugins add. */
  extend<Schema extends z.ZodType>(schema: Schema): Schema {
    if (this.loaded.length === 0) return schema;
    const extended = this.#schemas.get(schema) ?? extendSchema(schema, this.checks.names(), this.types);
    this.#schemas.set(schema, extended);
    // Each is stored under the schema that it was made from.
    return extended as Schema;
  }

  #has(source: PluginSource): boolean {
    const twin = this.loaded.find((other) => other.source.url === source.url);
    if (!twin || isSameSource(twin.source, source)) return twin !== undefined;
    throw new Error(`${twin.place.file}:${twin.place.line} names it with other options. Give both the same`);
  }

  #register(loaded: LoadedPlugin): void {
    const { source, plugin } = loaded;
    const origin = `from the plugin ${source.name}`;
    this.checks = this.checks.with(
      origin,
      mapValues(plugin.checks, (check, key) => guardCheck(source, key, check)),
    );
    this.formats = this.formats.with(
      origin,
      mapValues(plugin.formats, (format, name) => guardFormat(source, name, format)),
    );
    this.types = withComparers(this.types, source, plugin);
    this.#schemas.clear();
    this.loaded.push(loaded);
  }
}
