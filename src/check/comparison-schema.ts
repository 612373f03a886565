// One entry of `compare_files`: two files and a type's options, or a script that judges.
import * as z from 'zod';
import { FORMATS } from '../compare/formats.ts';
import { compareOptionsSchema, typeSchema } from '../compare/schema.ts';
import { patternSchema } from '../pattern/schema.ts';
import { flag, nonEmptyText, numeric, text, timeLimit } from '../schema/scalars.ts';

export const SCRIPT = 'script';

const OWN_COMPARER =
  'Python comparers and script_extract are left out: write `type: script`, or a comparer in JavaScript under `setup.plugins`';

const scriptKeys = {
  script: nonEmptyText.describe('For `type: script`: the file that judges, relative to the workspace.'),
  interpreter: nonEmptyText.describe('The program that runs `script`. Python by default.'),
  args: z.array(text).describe('Arguments for `script`. The baseline and the actual file follow them.'),
  cwd: nonEmptyText.describe('The folder that `script` runs in, relative to the workspace.'),
  pass_exit_code: numeric(z.int().min(0)).describe('The exit code with which `script` passes. 0 by default.'),
  pass_pattern: patternSchema.describe('A pattern that must be found in the stdout of `script`.'),
  fail_pattern: patternSchema.describe('A pattern that must not be found in the stdout of `script`.'),
  timeout: timeLimit.describe('Seconds for `script`: 3600 by default, null for no limit.'),
};

const sides = {
  actual: nonEmptyText.describe('The file or folder that the command wrote, relative to the workspace.'),
  baseline: nonEmptyText.describe('What it should be, relative to the workspace.'),
  optional: flag.describe('With no baseline, nothing is compared.'),
};

export const scriptComparisonSchema = z
  .object({ ...sides, ...scriptKeys, encoding: nonEmptyText })
  .partial()
  .required({ script: true });

export type ScriptComparison = z.output<typeof scriptComparisonSchema>;

function faultsOf(entry: Readonly<Record<string, unknown>>, isScript: boolean, pluginKeys: readonly string[]) {
  const required = isScript ? ['script'] : ['actual', 'baseline'];
  const isStray = (key: string) =>
    isScript
      ? !['type', 'error_analysis', ...Object.keys(scriptComparisonSchema.shape)].includes(key)
      : Object.hasOwn(scriptKeys, key) && !pluginKeys.includes(key);
  const stray = isScript ? 'means nothing to a script. Pass it in `args`' : 'needs `type: script` beside it';
  return [
    ...required.filter((key) => entry[key] === undefined).map((key) => ({ path: [key], message: 'is missing' })),
    ...Object.keys(entry)
      .filter(isStray)
      .map((key) => ({ path: [key], message: stray })),
  ];
}

/** `added` holds the keys of plugins' comparers. A plugin's type of that name takes the place of `script`. */
export function comparisonSchemaFor(types: readonly string[], added: z.core.$ZodShape = {}) {
  const type = typeSchema([...new Set([...types, SCRIPT])], OWN_COMPARER).describe(
    'text, json, csv, xml, h5, vtk, xdmf, netcdf, numpy, image, binary, dir or script. By default the extension decides, then the content.',
  );
  const shape = { ...sides, ...compareOptionsSchema.shape, type, ...scriptKeys };
  return z
    .strictObject(Object.assign(shape, added) as typeof shape)
    .partial()
    .superRefine((entry, context) => {
      for (const fault of faultsOf(entry, entry.type === SCRIPT && !types.includes(SCRIPT), Object.keys(added)))
        context.addIssue({ code: 'custom', ...fault });
    })
    .meta({ required: ['actual', 'baseline'], requiredUnless: 'script' });
}

export const fileComparisonSchema = comparisonSchemaFor(FORMATS.names());

export type FileComparison = z.output<typeof fileComparisonSchema>;
