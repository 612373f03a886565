import type { Environment, EnvironmentChanges } from './launcher.ts';

type Layer = Readonly<Record<string, string | undefined>>;

const RUNNER_SERVICES = /^ACTIONS_\w*(TOKEN|URL)$/i;
const COMMAND_FILES = /^GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY|ARTIFACTS|ARTIFACTS_LIST)$/i;

/** What commands may see of our environment. The action has taken its inputs out of it, and it saves no state. */
export function inheritedEnvironment(env: Layer = process.env): Record<string, string> {
  const withheld = [RUNNER_SERVICES, COMMAND_FILES];
  return Object.fromEntries(
    Object.entries(env).flatMap(([name, value]) =>
      value === undefined || withheld.some((pattern) => pattern.test(name)) ? [] : [[name, value]],
    ),
  );
}

/** Later layers win. */
export function mergeEnvironments(...layers: readonly EnvironmentChanges[]): Record<string, string> {
  return mergeEnvironmentsOn(process.platform, layers);
}

export function mergeEnvironmentsOn(
  platform: NodeJS.Platform,
  layers: readonly EnvironmentChanges[],
): Record<string, string> {
  const merged: Record<string, string> = Object.create(null);
  const spellings = new Map<string, string>();
  for (const layer of layers) {
    for (const name of Object.keys(layer)) {
      if (platform === 'win32') {
        delete merged[spellings.get(name.toUpperCase()) ?? name];
        spellings.set(name.toUpperCase(), name);
      }
      const value = layer[name];
      if (typeof value === 'string') merged[name] = value;
      else delete merged[name];
    }
  }
  return merged;
}

/** On Windows, upper and lower case are alike. */
export function variableOf(env: Environment, name: string, platform: NodeJS.Platform): string | undefined {
  if (platform !== 'win32') return Object.hasOwn(env, name) ? env[name] : undefined;
  return Object.entries(env).findLast(([key]) => key.toUpperCase() === name.toUpperCase())?.[1];
}
