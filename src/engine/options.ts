// Every option, declared once. The flags, the action's inputs, action.yml and the library's types come from here.
import * as z from 'zod';
import { LIMITS } from '../limits.ts';
import { DEFAULT_OUTPUT_DIR } from '../output/layout.ts';
import { countWorkers, WORKERS_FORM } from '../schedule/capacity.ts';
import { complaintAboutUnits } from '../schedule/units.ts';
import { parseNamed } from '../schema/explain.ts';
import { checkedText, flag, nonEmptyText, numeric } from '../schema/scalars.ts';
import { shardSchema } from '../shard/spec.ts';
import { group, list, option, schemaOf, toggle } from './option.ts';

const text = nonEmptyText.optional();
const positive = numeric(z.number().positive());
const atLeast = (min: number) => numeric(z.int().min(min));
const factor = numeric(z.number().min(1));
const caseFiles = z.array(nonEmptyText).min(1, 'must name at least one case file');
const pairs = z.record(z.string(), z.string()).default({});
const pools = z.record(z.string(), checkedText(complaintAboutUnits)).default({});
const seed = z.union([flag, atLeast(0)], { error: 'must be true, false or a seed, which is a whole number from 0' });
const shardCount = numeric(z.int().min(1).max(LIMITS.shards));
const workers = z.coerce.string().refine((wish) => countWorkers(wish, 1) !== undefined, WORKERS_FORM);

export const OPTIONS = {
  // The commands take these as arguments.
  ...group(['loadSuite', 'runSuite'], {
    cases: option(caseFiles, '', 'Case files or globs, relative to the workspace', {
      list: 'lines',
      in: { action: 'Case files or globs, relative to the workspace. Required, except by `merge`' },
    }),
  }),
  skipsOtherData: toggle('No file was named, so those that hold no cases are passed over'),
  ...group(['run', 'validate', 'list', 'plan', 'action', 'loadSuite', 'runSuite'], {
    workspace: option(
      nonEmptyText.default('.'),
      '-w, --workspace <folder>',
      'The folder that commands run in, and that relative paths start from',
      {
        in: {
          add: 'The folder that the command runs in',
          accept: 'The folder that the paths in case files start from',
          merge: 'The folder that `--output-dir` is relative to',
          clean: 'The folder that `--output-dir` is relative to',
          init: 'The root of the repository, where the files are written',
        },
      },
    ),
    variables: option(pairs, '--var <NAME=VALUE>', 'Set variables for `{NAME}`. They override those in case files', {
      list: 'pairs',
      in: {
        add: 'Set a variable for `{NAME}`',
        accept: 'Set a variable for `{NAME}`. Give the same values as for the run',
      },
    }),
    allowEmpty: toggle('Pass even if no case is selected'),
  }),
  ...group(['run', 'list', 'plan', 'accept', 'loadSuite', 'runSuite'], {
    names: list('-t, --test-case <name>', 'Select the cases with these names or ids'),
  }),
  ...group(['run', 'list', 'plan', 'accept', 'action', 'loadSuite', 'runSuite'], {
    filter: option(text, '<regex>', 'Select the cases whose id contains a match of this pattern'),
  }),
  ...group(['run', 'list', 'plan', 'action', 'loadSuite', 'runSuite'], {
    tags: list('--tag <tag>', 'Select the cases with any of these tags', { list: 'commas' }),
    excludeTags: list('--exclude-tag <tag>', 'Leave out the cases with any of these tags', { list: 'commas' }),
  }),
  ...group(['run', 'action', 'runSuite'], {
    outputDir: option(
      nonEmptyText.default(DEFAULT_OUTPUT_DIR),
      '<folder>',
      'The folder for reports and zips, relative to the workspace',
      {
        in: {
          merge: 'The folder for the merged reports, relative to the workspace',
          accept: 'The output folder of the last run, relative to the workspace',
          clean: 'The output folder, relative to the workspace',
          action:
            'The folder for reports and zips, relative to the workspace. With the default, a second use in one job gets `.cli-test-2`, and so on',
        },
      },
    ),
    workers: option(
      workers.optional(),
      '-j, --workers <count>',
      'How many cases may run at once: a number, a multiple of the cores such as `x1.5`, or `auto`. Without it, they run one at a time',
      {
        in: {
          action: 'How many cases may run at once: a number, a multiple of the cores such as `x1.5`, or `auto`',
          runSuite: 'How many cases may run at once. By default they run one at a time, in file order',
        },
        actionDefault: 'auto',
        libraryType: "number | 'auto'",
      },
    ),
    cpuCores: option(
      atLeast(1).optional(),
      '<count>',
      'How many cores the cases may use in all. By default, this is detected',
      {
        in: { plan: 'How many cores each shard will use, to estimate its time (default: 1)' },
      },
    ),
    memoryMb: option(
      positive.optional(),
      '<mb>',
      'How many megabytes of memory the cases may use in all. By default, this is detected',
    ),
    resources: option(
      pools,
      '--resource <NAME=UNITS>',
      'Declare pools for `resources.uses`, and name their units, as in `gpu=0,1`',
      {
        list: 'pairs',
      },
    ),
    shuffle: option(
      seed.optional(),
      '[seed]',
      'Start the cases in a random order. Give `true`, or a seed to repeat an earlier order',
      {
        in: { run: 'Start the cases in a random order. Give a seed to repeat an earlier order' },
        libraryType: 'boolean | number',
      },
    ),
    retries: option(
      atLeast(0).default(0),
      '<count>',
      'How many more times to try a failing case that has no `retry_count`',
    ),
    timeoutScale: option(
      positive.default(1),
      '<factor>',
      'Multiply every `timeout` by this, including the default ones',
    ),
    failFast: toggle('Start no more cases once one has failed'),
    keep: toggle('Keep the folders of passing cases too'),
    strict: toggle('Fail a case for a warning such as a stale file, a leftover process or a regression'),
    historyDir: option(
      text,
      '<folder>',
      'The folder that remembers durations, outcomes and metrics between runs, relative to the workspace',
      {
        in: { plan: 'Take the times of cases from this history', merge: 'Add the run to this history' },
      },
    ),
    mask: list('<value>', 'Secrets to hide in the log, the reports and the zips', {
      in: { merge: 'Secrets to hide in the reports', runSuite: 'Secrets to hide in events, results and reports' },
    }),
  }),
  ...group(['run', 'merge', 'action'], {
    junitXml: option(text, '<file>', 'Also write the JUnit report to this file, relative to the current folder', {
      in: { action: 'Also write the JUnit report to this file, relative to the repository' },
    }),
    junitLocations: toggle('Add `file` and `line` to each JUnit test case. Strict JUnit schemas refuse them'),
    updateHistory: toggle('Forget the history of the selected cases, and start again from this run'),
  }),
  ...group(['run', 'merge'], {
    csv: option(z.string().optional(), '<file>', 'Also write the results to this CSV file, with one row for each case'),
  }),
  ...group(['run'], {
    htmlReport: option(text, '<file>', 'Also write the HTML report to this file, relative to the workspace'),
    textReport: option(text, '<file>', 'Also write the log to this file, relative to the workspace'),
    errorAnalysisAll: toggle('Show the largest, mean and RMS errors even for comparisons that pass'),
    lastFailed: toggle('Run only the cases that failed last time. If none did, run them all'),
    updateBaseline: toggle('Create missing baselines and rewrite those that differ, for cases that otherwise pass'),
  }),
  ...group(['run', 'list', 'action'], {
    shard: option(
      shardSchema.optional(),
      '<I/N>',
      'Select one part of the cases, such as `2/4`, or a value from the matrix that `plan` gave',
    ),
    timings: option(text, '<file>', 'The file of case times that `plan` wrote, for an even split into shards', {
      in: {
        plan: 'Write the times of the cases to this file, for `run --timings`. Without a history, read them from it',
        action:
          'A file of case times for an even split into shards, relative to the repository. With a matrix from `plan`, it is fetched for you',
      },
    }),
  }),
  ...group(['plan', 'action'], {
    shards: option(shardCount.optional(), '<count>', 'The number of shards that `plan` makes'),
    targetSeconds: option(
      positive.optional(),
      '<seconds>',
      'Let `plan` choose the number of shards, so that each should end within this many seconds',
    ),
  }),
  ...group(['run', 'action'], {
    regressionThreshold: option(
      factor.default(1.5),
      '<factor>',
      'A duration or a metric is a regression if it is this many times worse than usual',
    ),
    repeat: option(atLeast(1).default(1), '<count>', 'Run each case this many times, and stop at its first failure'),
    collect: list('<glob>', "Gather the files that match these globs from every case's `{output_dir}` into one zip"),
    live: toggle('Show the output of commands while they run'),
    maxOutputMb: option(
      positive.default(LIMITS.outputMb),
      '<mb>',
      'Stop a case that prints more than this many megabytes',
    ),
    maxArchives: option(atLeast(0).default(50), '<count>', 'Make at most this many zips'),
    maxArchiveMb: option(positive.default(200), '<mb>', 'The most megabytes that one zip may hold'),
    maxTotalArchiveMb: option(positive.default(1024), '<mb>', 'The most megabytes that all zips together may hold'),
    archiveInclude: list('<glob>', 'Put only the logs and the files that match these globs in zips'),
    archiveExclude: list('<glob>', 'Keep the files that match these globs out of zips'),
  }),
};

const optionsSchema = schemaOf(OPTIONS);

export type RunOptions = z.output<typeof optionsSchema>;

/** Values may be text as typed. */
export type RawOptions = { readonly [Key in keyof RunOptions]?: unknown };

/** `nameOf` gives an option the name under which its user knows it. */
export function parseOptions(raw: RawOptions, nameOf?: (key: string) => string): RunOptions {
  return parseNamed(optionsSchema, raw, nameOf);
}
