import * as z from 'zod';
import { defaultOf, group, list, option, parsePairs, rowsFor, schemaOf } from '../engine/option.ts';
import { OPTIONS, parseOptions, type RunOptions } from '../engine/options.ts';
import { gather, InputError, type Problem } from '../errors.ts';
import { parseNamed } from '../schema/explain.ts';
import { flag, numeric } from '../schema/scalars.ts';
import { hyphenated } from '../text/format.ts';
import { isOneSlipFrom, nearest } from '../text/nearest.ts';

function lines(text: string): string[] {
  return text
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter((line) => line !== '');
}

const onByDefault = (about: string) => option(flag.default(true), '', about);
const commands = z.enum(['run', 'plan', 'merge']).default('run');

const SETTINGS = group(['action'], {
  command: option(commands, '', '`run` runs cases, `plan` splits them into shards, and `merge` merges their results'),
  failOnFailure: onByDefault('Fail the step when a case fails. Bad input and cancellation always fail it'),
  annotations: onByDefault('Annotate the lines of failed checks, warnings and expected failures'),
  jobSummary: onByDefault('Write the job summary'),
  uploadArtifacts: onByDefault("Upload the HTML report, each failing case's zip and what `collect` gathered"),
  reportFormat: option(
    z.enum(['zip', 'page', 'none']).default('zip'),
    '',
    'How to upload `report.html`: `zip`, `page` or `none`. A `page` opens in the browser, but `download-artifact` needs version 8 for it',
  ),
  artifactName: option(z.string().default('cli-test'), '', "The start of every artifact's name"),
  retentionDays: option(
    numeric(z.int().min(1)).optional(),
    '',
    "How many days to keep the artifacts. By default, the repository's setting applies",
  ),
  shardResults: list('', "For `merge`: files or folders with the shards' results, to read in place of the artifacts"),
});

const settingsSchema = schemaOf(SETTINGS);

/** The inputs that only the action has. */
export type Settings = z.output<typeof settingsSchema>;

/** The text of each input by its name. */
type GivenInputs = ReadonlyMap<string, string>;

const label = (key: string): string => `input ${hyphenated(key)}`;

/** An input's name is its key with hyphens. */
export const INPUTS = rowsFor('action', Object.assign({ command: SETTINGS.command }, OPTIONS, SETTINGS));
export const INPUT_NAMES = INPUTS.map(({ key }) => hyphenated(key));

/** Reads every INPUT_ variable, and removes our own so that commands do not inherit them. The rest are the job's. */
export function takeInputs(env: NodeJS.ProcessEnv): GivenInputs {
  const given = new Map<string, string>();
  for (const [variable, text = ''] of Object.entries(env)) {
    if (!variable.startsWith('INPUT_') || variable !== variable.toUpperCase()) continue;
    const name = variable.slice('INPUT_'.length).toLowerCase();
    given.set(name, text.trim());
    if (INPUT_NAMES.includes(name)) delete env[variable];
  }
  return given;
}

/** Needs no valid input, since the messages about invalid ones must be masked too. */
export function secretsOf(given: GivenInputs): string[] {
  return lines(given.get('mask') ?? '');
}

/** Needs no valid input, since these must be spared when earlier reports are discarded. */
export function shardResultsOf(given: GivenInputs): string[] {
  return lines(given.get('shard-results') ?? '');
}

/** An empty input, which is what an unset expression gives, takes its default. */
function readGiven(given: GivenInputs, table: typeof OPTIONS | typeof SETTINGS): Record<string, unknown> {
  const entries = rowsFor('action', table).flatMap(({ key, list, actionDefault }) => {
    const text = given.get(hyphenated(key)) || actionDefault;
    if (text === undefined) return [];
    const items = lines(list === 'commas' ? text.replaceAll(',', '\n') : text);
    return [[key, list === 'pairs' ? parsePairs(items, label(key)) : list ? items : text]];
  });
  return Object.fromEntries(entries);
}

/** An input of another command is a sign that `command` was forgotten. */
function misplaced(given: GivenInputs, { command }: Settings): Problem[] {
  return Object.entries({ shard: 'run', shards: 'plan', 'target-seconds': 'plan', 'shard-results': 'merge' })
    .filter(([name, owner]) => given.get(name) && owner !== command)
    .map(([name, owner]) => ({ message: `input ${name} is for "command: ${owner}", and the command is ${command}` }));
}

/**
 * The runner only warns of an unknown input, and a misspelt `strict` or `tags` would change the verdict. But it arrives
 * just as a variable of the job does, so only its name can tell. Shells have no use for a name with a hyphen.
 */
function misspelt(given: GivenInputs): Problem[] {
  const unset = INPUTS.filter((row) =>
    [undefined, '', row.actionDefault ?? defaultOf(row)].includes(given.get(hyphenated(row.key))),
  ).map(({ key }) => hyphenated(key));
  return [...given].flatMap(([name, text]) => {
    if (text === '' || INPUT_NAMES.includes(name)) return [];
    const unknown = (meant?: string): string => `unknown input "${name}"; did you mean "${meant}"?`;
    if (name.includes('-')) return { message: unknown(nearest(name, INPUT_NAMES)[0]) };
    const meant = unset.find((input) => isOneSlipFrom(name.replaceAll('_', ''), input.replaceAll('-', '')));
    const cure = `If INPUT_${name.toUpperCase()} is the job's own variable, rename it, or make it empty in this step's env`;
    return meant === undefined ? [] : { message: `${unknown(meant)} ${cure}` };
  });
}

export function parseInputs(given: GivenInputs): { options: RunOptions; settings: Settings } {
  const problems = misspelt(given);
  // A merge reads no case file, so anything will do.
  const cases = given.get('command') === 'merge' ? ['.'] : undefined;
  const options = gather(problems, () => parseOptions({ cases, ...readGiven(given, OPTIONS) }, label));
  const settings = gather(problems, () => parseNamed(settingsSchema, readGiven(given, SETTINGS), label));
  if (settings) problems.push(...misplaced(given, settings));
  if (options === undefined || settings === undefined || problems.length > 0) throw new InputError(problems);
  return { options, settings };
}
