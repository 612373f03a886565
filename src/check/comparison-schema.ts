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
  script: nonEmptyText.describe(
    'With `type: script`, the script that decides whether the result is right. It is relative to the workspace.',
  ),
  interpreter: nonEmptyText.describe('The program that runs `script`. Default: `python`, else `python3`.'),
  args: z.array(text).describe('Arguments for `script`. The baseline and the actual file follow them.'),
  cwd: nonEmptyText.describe('The folder that `script` runs in, relative to the workspace. Default: the workspace.'),
  pass_exit_code: numeric(z.int().min(0)).describe('The exit code of `script` that means a pass. Default: `0`.'),
  pass_pattern: patternSchema.describe('A pattern that must be found in the stdout of `script`.'),
  fail_pattern: patternSchema.describe('A pattern that must not be found in the stdout of `script`.'),
  timeout: timeLimit.describe('How many seconds `script` may take, or `null` for no limit. Default: `3600`.'),
};

const sides = {
  actual: nonEmptyText.describe('The file or folder that the command wrote, relative to the workspace.'),
  baseline: nonEmptyText.describe('The file or folder with the expected result, relative to the workspace.'),
  optional: flag.describe('Skips this comparison if the baseline does not exist.'),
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
    'How to compare: `text`, `json`, `csv`, `xml`, `h5`, `vtk`, `xdmf`, `netcdf`, `numpy`, `image`, `binary`, `dir` or `script`. Default: by extension, then by content.',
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
