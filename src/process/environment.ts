import type { Environment } from './launcher.ts';

type Layer = Readonly<Record<string, string | undefined>>;

const RUNNER_SERVICES = /^ACTIONS_\w*(TOKEN|URL)$/i;
const COMMAND_FILES = /^GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$/i;
const ACTION_DATA = /^(INPUT|STATE)_/i;

/** What commands may see of our environment. Away from a runner, a name such as INPUT_FILE is the user's own. */
export function inheritedEnvironment(env: Layer = process.env): Record<string, string> {
  const onRunner = Boolean(env.GITHUB_ACTIONS) || env.INPUT_CASES !== undefined;
  const withheld = [RUNNER_SERVICES, COMMAND_FILES, ...(onRunner ? [ACTION_DATA] : [])];
  return Object.fromEntries(
    Object.entries(env).flatMap(([name, value]) =>
      value === undefined || withheld.some((pattern) => pattern.test(name)) ? [] : [[name, value]],
    ),
  );
}

/** Later layers win. */
export function mergeEnvironments(...layers: readonly Environment[]): Record<string, string> {
  return mergeEnvironmentsOn(process.platform, layers);
}

export function mergeEnvironmentsOn(platform: NodeJS.Platform, layers: readonly Environment[]): Record<string, string> {
  if (platform !== 'win32') return Object.assign(Object.create(null), ...layers);
  const entries = layers.flatMap((layer) => Object.entries(layer));
  return Object.fromEntries(new Map(entries.map((entry) => [entry[0].toUpperCase(), entry])).values());
}

/** On Windows, upper and lower case are alike. */
export function variableOf(env: Environment, name: string, platform: NodeJS.Platform): string | undefined {
  if (platform !== 'win32') return Object.hasOwn(env, name) ? env[name] : undefined;
  return Object.entries(env).findLast(([key]) => key.toUpperCase() === name.toUpperCase())?.[1];
}
