import type { Environment } from './launcher.ts';

type Layer = Readonly<Record<string, string | undefined>>;

const RUNNER_SERVICES = /^ACTIONS_\w*(TOKEN|URL)$/i;
const COMMAND_FILES = /^GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$/i;
const ACTION_DATA = /^(INPUT|STATE)_/i;

/** What commands may see of our environment. Away from a runner, a name such as INPUT_FILE is the user's own. */
export function inheritedEnvironment(env: Layer = process.env): Record<string, string> {
  const onRunner = Boolean(env.GITHUB_ACTIONS) || env.INPUT_CASES !== undefined;
  const withheld = [RUNNER_SERVICES, COMMAND_FILES, ...(onRunner ? [ACTION_DATA] : [])];
  return Object.fromEntries(entriesOf(env).filter(([name]) => !withheld.some((pattern) => pattern.test(name))));
}

/** Later layers win. */
export function mergeEnvironments(...layers: readonly (Layer | undefined)[]): Record<string, string> {
  return mergeEnvironmentsOn(process.platform, layers);
}

export function mergeEnvironmentsOn(
  platform: NodeJS.Platform,
  layers: readonly (Layer | undefined)[],
): Record<string, string> {
  const entries = layers.flatMap((layer) => entriesOf(layer ?? {}));
  if (platform !== 'win32') return Object.fromEntries(entries);
  return Object.fromEntries(new Map(entries.map((entry) => [entry[0].toUpperCase(), entry])).values());
}

/** `name` is given in upper case; on Windows any spelling counts. */
export function variableOf(env: Environment, name: string, platform: NodeJS.Platform): string | undefined {
  if (platform !== 'win32') return env[name];
  return Object.entries(env).findLast(([key]) => key.toUpperCase() === name)?.[1];
}

function entriesOf(layer: Layer): [string, string][] {
  return Object.entries(layer).filter((entry): entry is [string, string] => entry[1] !== undefined);
}
