// Loads a plugin's module, and makes sure of its shape.

import * as z from 'zod';
import { explainIssue } from '../schema/explain.ts';
import { namedValues } from '../schema/scalars.ts';
import { didYouMean } from '../text/nearest.ts';
import { type PluginSource, showValue } from './call.ts';
import { importModule } from './import-module.ts';
import type { Plugin } from './types.ts';

const callable = z.custom((value) => typeof value === 'function', 'must be a function');

/** A key that starts with `_`, `$` or `x-` is a comment in a case file, and would never be read. */
const KEY = /^(?!x-)[A-Za-z][\w-]*$/;
const KEY_RULE = 'must start with a letter, but not with x-, and hold only letters, digits, _ and -';

const named = (item: z.ZodType) => namedValues(KEY, KEY_RULE, item);
const extensions = z.array(z.string().regex(/^\.[^.A-Z\s]+$/, 'must be a dot and a lower-case ending, such as .png'));

const pluginSchema = z
  .strictObject({
    setup: callable,
    teardown: callable,
    checks: named(callable),
    comparers: named(
      z.strictObject({
        extensions: extensions.optional(),
        options: z.array(z.string().regex(KEY, KEY_RULE)).optional(),
        compare: callable,
      }),
    ),
    reporters: z.array(z.object({ name: z.string().min(1), onEvent: callable })),
    formats: named(z.strictObject({ extensions: extensions.min(1), parse: callable })),
  })
  .partial();

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'unrecognized_keys') return explainIssue(issue);
  const known = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
  return issue.keys.map((key) => `has the unknown key \`${key}\`${didYouMean(key, known)}`).join(', and ');
}

/** Reads what a plugin has handed us. `what` names the whole of it. */
export function readShape<Schema extends z.ZodType>(schema: Schema, value: unknown, what: string): z.output<Schema> {
  const parsed = schema.safeParse(value, { error: describeIssue });
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(
    ({ path, message }) => `${path.length > 0 ? `\`${path.join('.')}\` in ` : ''}${what} ${message}`,
  );
  throw new Error(faults.join('; '));
}

function assertPlugin(value: unknown): asserts value is Plugin {
  const parts = Object.keys(pluginSchema.shape).join(', ');
  if (typeof value !== 'object' || value === null)
    throw new Error(`its default export gives ${showValue(value)}. Export an object with any of ${parts}`);
  if (Object.values(readShape(pluginSchema, value, 'its default export')).every((part) => part === undefined))
    throw new Error(`its default export is empty. Give it any of ${parts}`);
}

export async function importPlugin({ url, options }: PluginSource): Promise<Plugin> {
  const { default: exported } = await importModule(url);
  // ES syntax that was compiled to CommonJS has its default one level down.
  const main: unknown = exported?.__esModule ? exported.default : exported;
  const plugin: unknown = typeof main === 'function' ? await main(options) : main;
  assertPlugin(plugin);
  return plugin;
}
