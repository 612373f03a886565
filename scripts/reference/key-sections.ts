// The sections of the page of keys. A map that has no section is listed under its parent, as in `write.to`.
import { compareOptionsSchema } from '../../src/compare/schema.ts';
import { caseSchema, importSchema } from '../../src/suite/schema.ts';
import { stepSchema } from '../../src/suite/step-schema.ts';
import { plain, type Schema, wholeFileSchema } from '../json-schema.ts';

export interface Section {
  readonly title: string;
  readonly intro: string;
  readonly map: Schema;
  /** The section whose keys this map takes too. They are repeated only where they mean something else. */
  readonly shares?: Section;
}

export const isSchema = (part: unknown): part is Schema =>
  typeof part === 'object' && part !== null && !Array.isArray(part);

/** The map under these keys, or the map that a list there is made of. */
function at(schema: Schema, ...keys: string[]): Schema {
  return keys.reduce((parent, key) => {
    const part = parent.properties?.[key];
    if (!isSchema(part)) throw new Error(`the schema has no key ${key}`);
    return isSchema(part.items) ? part.items : part;
  }, schema);
}

const file = plain(wholeFileSchema);
const testCase = plain(caseSchema);

const STEP: Section = {
  title: 'Step',
  intro:
    'An item of `steps`, `before` or `after`. A step runs a command, waits for something, or acts on a background process.\nSee [Commands](../3-cases/commands.md) and [System tests](../3-cases/system-tests.md).',
  map: plain(stepSchema),
};

export const COMPARISON_OPTIONS: Section = {
  title: 'Comparison options',
  intro:
    'These go in an item of `compare_files`, or beside the `baseline` of a text check. "Arrays" means the types `h5`, `xdmf`,\n`netcdf`, `numpy` and `vtk`. A folder takes every option, and passes it on to the files that can use it.\nSee [Comparing files](../4-comparing/comparing.md).',
  map: plain(compareOptionsSchema),
};

const TEXT_CHECKS: Section = {
  title: 'Text checks',
  intro:
    'These go under `stdout`, `stderr`, `output` or `screen`, or in an item of `files`. With `baseline`, you can add\n[comparison options](#comparison-options). See [Checks](../3-cases/checks.md) and [Snapshots](../3-cases/snapshots.md).',
  map: at(testCase, 'expected', 'stdout'),
  shares: COMPARISON_OPTIONS,
};

export const SECTIONS: readonly Section[] = [
  { title: 'Top level', intro: 'The outermost keys of a file. See [Case files](../3-cases/case-files.md).', map: file },
  {
    title: 'Import',
    intro: 'An item of `test_cases` that brings in another file. See [Case files](../3-cases/case-files.md).',
    map: plain(importSchema),
  },
  {
    title: 'Case',
    intro:
      'An item of `test_cases`. A case also takes every key of a [step](#step), such as `command`, `timeout` and `expected`.\nSee [Case files](../3-cases/case-files.md), [Skipping cases](../3-cases/skipping.md) and [Isolation](../3-cases/isolation.md).',
    map: testCase,
    shares: STEP,
  },
  {
    title: 'Resources',
    intro: "These go under a case's `resources`. See [Scheduling](../5-running/scheduling.md).",
    map: at(testCase, 'resources'),
  },
  {
    title: 'Metric',
    intro: "An item of a case's `metrics`. See [History](../5-running/history.md).",
    map: at(testCase, 'metrics'),
  },
  STEP,
  {
    title: 'Wait',
    intro: "These go under a step's `wait_for`. See [System tests](../3-cases/system-tests.md).",
    map: at(testCase, 'wait_for'),
  },
  {
    title: 'Expected',
    intro: 'These go under the `expected` of a case or a step. See [Checks](../3-cases/checks.md).',
    map: at(testCase, 'expected'),
  },
  TEXT_CHECKS,
  {
    title: 'File check',
    intro:
      'An item of `expected.files`. It also takes every [text check](#text-checks). See [Checks](../3-cases/checks.md).',
    map: at(testCase, 'expected', 'files'),
    shares: TEXT_CHECKS,
  },
  {
    title: 'File comparison',
    intro:
      'An item of `expected.compare_files`. It needs `actual` and `baseline`, and takes the [comparison options](#comparison-options).\nWith `type: script`, it needs only `script`. See [Comparing files](../4-comparing/comparing.md) and\n[Comparing with a script](../4-comparing/scripts.md).',
    map: { ...at(testCase, 'expected', 'compare_files'), required: [] },
    shares: COMPARISON_OPTIONS,
  },
  COMPARISON_OPTIONS,
  {
    title: 'Transform',
    intro:
      'An item of a `transform` list. Each item has one of these keys, and the items are applied in order. Write just the\nname for those that take no value, as in `[strip_ansi, sort]`. See [Comparing text](../4-comparing/text.md).',
    map: at(COMPARISON_OPTIONS.map, 'transform'),
  },
  {
    title: 'Plugin',
    intro: 'An item of `setup.plugins`. A plain text is short for `module`. See [Plugins](../6-extending/plugins.md).',
    map: at(file, 'setup', 'plugins'),
  },
];
