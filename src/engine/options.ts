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
    workspace: option(nonEmptyText.default('.'), '-w, --workspace <folder>', 'Where commands run and paths start', {
      in: {
        add: 'Where the command runs',
        accept: "Where the case files' paths start",
        merge: 'Where the output folder is',
        clean: 'Where the output folder is',
        init: "The repository's root",
      },
    }),
    variables: option(pairs, '--var <NAME=VALUE>', 'Values for `{NAME}`, which beat those in case files', {
      list: 'pairs',
      in: { add: 'A value for `{NAME}`', accept: 'A value for `{NAME}`, as the run was given it' },
    }),
    allowEmpty: toggle('Pass when no case is selected'),
  }),
  ...group(['run', 'list', 'plan', 'accept', 'loadSuite', 'runSuite'], {
    names: list('-t, --test-case <name>', 'Only the cases with these names or ids'),
  }),
  ...group(['run', 'list', 'plan', 'action', 'loadSuite', 'runSuite'], {
    filter: option(text, '<regex>', 'Only the cases whose id holds a match of this pattern'),
    tags: list('--tag <tag>', 'Only the cases with any of these tags', { list: 'commas' }),
    excludeTags: list('--exclude-tag <tag>', 'Leave out the cases with any of these tags', { list: 'commas' }),
  }),
  ...group(['run', 'action', 'runSuite'], {
    outputDir: option(nonEmptyText.default(DEFAULT_OUTPUT_DIR), '<folder>', 'For reports, relative to the workspace', {
      in: {
        merge: 'Where the merged reports go',
        accept: 'The output folder of the last run, relative to the workspace',
        clean: 'The output folder, relative to the workspace',
        action:
          'The folder for reports and zips, relative to the workspace. Later uses in one job get `.cli-test-2` and so on, unless you name another folder',
      },
    }),
    workers: option(workers.optional(), '-j, --workers <count>', 'The most cases at once: `4`, `x1.5` or `auto`', {
      in: {
        action: 'The most cases at once. A number, a multiple of the cores such as `x1.5`, or `auto`',
        runSuite: 'The most cases at once. By default one at a time, in file order',
      },
      actionDefault: 'auto',
      libraryType: "number | 'auto'",
    }),
    cpuCores: option(atLeast(1).optional(), '<count>', 'The cores that cases share, in place of those detected', {
      in: { plan: 'The cores that each shard will use, to estimate its time (default: 1)' },
    }),
    memoryMb: option(positive.optional(), '<mb>', 'The memory that cases share, in place of that detected'),
    resources: option(pools, '--resource <NAME=UNITS>', 'Pools for `resources.uses`, each with its units: `gpu=0,1`', {
      list: 'pairs',
    }),
    shuffle: option(seed.optional(), '[seed]', 'Start the cases in a random order: `true`, or the seed of an order', {
      in: { run: 'Start the cases in a random order, or in that of this seed' },
      libraryType: 'boolean | number',
    }),
    retries: option(atLeast(0).default(0), '<count>', 'Further tries for a failing case that sets no `retry_count`'),
    timeoutScale: option(positive.default(1), '<factor>', 'Multiplies every `timeout`, given or by default'),
    failFast: toggle('Start no more cases once one has failed'),
    keep: toggle('Keep the folders of passing cases too'),
    strict: toggle('Fail a case that has a warning'),
    historyDir: option(text, '<folder>', 'Keeps durations, outcomes and metrics. Relative to the workspace', {
      in: { plan: 'Take the times of cases from this history', merge: 'Add the run to this history' },
    }),
    mask: list('<value>', 'Values to keep out of the log, the reports and the zips', {
      in: { merge: 'Values to keep out of the reports', runSuite: 'Values to keep out of events, results and reports' },
    }),
  }),
  ...group(['run', 'merge', 'action'], {
    junitXml: option(text, '<file>', 'A second copy of the JUnit report, relative to the current folder', {
      in: { action: 'A path for a second copy of the JUnit report, relative to the repository' },
    }),
    junitLocations: toggle('Add `file` and `line` to each JUnit test case. Strict JUnit schemas refuse them'),
    updateHistory: toggle("Forget these cases' history, and start it anew with this run"),
  }),
  ...group(['run', 'merge'], { csv: option(z.string().optional(), '<file>', 'Also write one row a case here') }),
  ...group(['run'], {
    htmlReport: option(text, '<file>', 'A second copy of the HTML report, relative to the workspace'),
    textReport: option(text, '<file>', "Also write the log's lines here, relative to the workspace"),
    errorAnalysisAll: toggle('Show the largest, mean and RMS errors of comparisons that pass too'),
    lastFailed: toggle('Only the cases that failed last time; all, if none did'),
    updateBaseline: toggle('Create or rewrite the baselines that differ, for cases that otherwise pass'),
  }),
  ...group(['run', 'list', 'action'], {
    shard: option(shardSchema.optional(), '<I/N>', "Only this part of the cases: `2/4`, or a value of a plan's matrix"),
    timings: option(text, '<file>', 'Split the shards by these times, which `plan` wrote', {
      in: {
        plan: 'Write the times here, for `run --timings`; without a history, read them from here',
        action: "Times by which shards are split, relative to the repository. A shard from a plan's matrix needs none",
      },
    }),
  }),
  ...group(['plan', 'action'], {
    shards: option(shardCount.optional(), '<count>', 'The number of shards that `plan` makes'),
    targetSeconds: option(positive.optional(), '<seconds>', 'In place of `shards`, the time that each shard may take'),
  }),
  ...group(['run', 'action'], {
    regressionThreshold: option(factor.default(1.5), '<factor>', 'How many times worse than usual is a regression'),
    repeat: option(atLeast(1).default(1), '<count>', 'Run each case this often, up to its first failure'),
    collect: list('<glob>', "Globs of the files to gather from every case's `{output_dir}` into one zip"),
    live: toggle('Print what commands print as it comes'),
    maxOutputMb: option(positive.default(LIMITS.outputMb), '<mb>', 'Stop a case that prints more than this'),
    maxArchives: option(atLeast(0).default(50), '<count>', 'The most zips to make'),
    maxArchiveMb: option(positive.default(200), '<mb>', 'The size limit of one zip'),
    maxTotalArchiveMb: option(positive.default(1024), '<mb>', 'The size limit of all zips together'),
    archiveInclude: list('<glob>', 'Globs of the files to put in zips, beside the logs'),
    archiveExclude: list('<glob>', 'Globs of the files to keep out of zips'),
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
