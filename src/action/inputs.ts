import * as z from 'zod';
import { mapValues } from '../collections.ts';
import { parseOptions, parseVariables, type RunOptions } from '../engine/options.ts';
import { gather, InputError, type Problem } from '../errors.ts';
import { parseNamed } from '../schema/explain.ts';
import { flag, numeric } from '../schema/scalars.ts';
import { hyphenated } from '../text/format.ts';
import { nearest } from '../text/nearest.ts';

function lines(text: string): string[] {
  return text
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter((line) => line !== '');
}

const commasOrLines = (text: string): string[] => lines(text.replaceAll(',', '\n'));
const asTyped = (text: string): string => text;

/** How each input of the engine is read. An input's name is its key with hyphens. */
const RUN_INPUTS = {
  cases: lines,
  workspace: asTyped,
  outputDir: asTyped,
  junitXml: asTyped,
  workers: asTyped,
  cpuCores: asTyped,
  memoryMb: asTyped,
  filter: asTyped,
  tags: commasOrLines,
  excludeTags: commasOrLines,
  variables: (text) => parseVariables(lines(text), 'input variables'),
  historyDir: asTyped,
  regressionThreshold: asTyped,
  updateHistory: asTyped,
  strict: asTyped,
  retries: asTyped,
  repeat: asTyped,
  failFast: asTyped,
  collect: lines,
  shard: asTyped,
  timings: asTyped,
  shards: asTyped,
  targetSeconds: asTyped,
  allowEmpty: asTyped,
  mask: lines,
  maxOutputMb: asTyped,
  maxArchives: asTyped,
  maxArchiveMb: asTyped,
  maxTotalArchiveMb: asTyped,
  archiveInclude: lines,
  archiveExclude: lines,
} satisfies { [Key in keyof RunOptions]?: (text: string) => unknown };

const settingsSchema = z.object({
  command: z.enum(['run', 'plan', 'merge']).default('run'),
  failOnFailure: flag.default(true),
  annotations: flag.default(true),
  jobSummary: flag.default(true),
  uploadArtifacts: flag.default(true),
  artifactName: z.string().default('cli-test'),
  retentionDays: numeric(z.int().min(1)).optional(),
});

/** The inputs that only the action has. */
export type Settings = z.output<typeof settingsSchema>;

/** The text of each input by its name. */
type GivenInputs = ReadonlyMap<string, string>;

const label = (key: string): string => `input ${hyphenated(key)}`;

export const INPUT_NAMES = Object.keys({ ...RUN_INPUTS, ...settingsSchema.shape }).map(hyphenated);

export function givenInputs(env: NodeJS.ProcessEnv): GivenInputs {
  const inputs = Object.entries(env).filter(([name]) => name.startsWith('INPUT_'));
  return new Map(inputs.map(([name, text = '']) => [name.slice('INPUT_'.length).toLowerCase(), text.trim()]));
}

/** Needs no valid input, since the messages about invalid ones must be masked too. */
export function secretsOf(given: GivenInputs): string[] {
  return lines(given.get('mask') ?? '');
}

/** Leaves out empty inputs, which is what an unset expression gives, so that they take their defaults. */
function readGiven(given: GivenInputs, readers: Record<string, (text: string) => unknown>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(readers).flatMap(([key, read]) => {
      const text = given.get(hyphenated(key));
      return text ? [[key, read(text)]] : [];
    }),
  );
}

function parseSettings(given: GivenInputs): Settings {
  const readers = mapValues(settingsSchema.shape, () => asTyped);
  return parseNamed(settingsSchema, readGiven(given, readers), label);
}

/** An input of another command is a sign that `command` was forgotten. */
function misplaced(given: GivenInputs, { command }: Settings): Problem[] {
  return Object.entries({ shard: 'run', shards: 'plan', 'target-seconds': 'plan' })
    .filter(([name, owner]) => given.get(name) && owner !== command)
    .map(([name, owner]) => ({ message: `input ${name} is for "command: ${owner}", and the command is ${command}` }));
}

export function parseInputs(given: GivenInputs): { options: RunOptions; settings: Settings } {
  // The runner only warns of these, and a misspelt `strict` or `tags` would change the verdict.
  const problems: Problem[] = [...given.keys()]
    .filter((name) => !INPUT_NAMES.includes(name))
    .map((name) => ({ message: `unknown input "${name}"; did you mean "${nearest(name, INPUT_NAMES)[0]}"?` }));
  // A merge reads no case file, so anything will do.
  const defaults = { workers: 'auto', cases: given.get('command') === 'merge' ? ['.'] : undefined };
  const options = gather(problems, () => parseOptions({ ...defaults, ...readGiven(given, RUN_INPUTS) }, label));
  const settings = gather(problems, () => parseSettings(given));
  if (settings) problems.push(...misplaced(given, settings));
  if (options === undefined || settings === undefined || problems.length > 0) throw new InputError(problems);
  return { options, settings };
}
