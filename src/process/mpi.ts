// Every mpirun of Open MPI binds its ranks from core 0 up, unaware of the others. Unbound, the system spreads them.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { readSystemFile } from '../io/system-file.ts';
import { mergeEnvironments } from './environment.ts';
import type { Environment } from './launcher.ts';

/** For Open MPI 4, and for 5. */
const UNBOUND = { OMPI_MCA_hwloc_base_binding_policy: 'none', PRTE_MCA_hwloc_default_binding_policy: 'none' };

/** A line `name = value` that places ranks. A mapping policy does so only if it speaks of cores. */
const CHOOSING_PARAMETER =
  /^[ \t]*(hwloc_(base|default)_(bind|cpu_list|cpu_set|slot_list)|rmaps_\w*(cpus_per_|rank_file)|orte_rankfile|mca_base_(envar|param)_file_prefix|rmaps_\w+_policy\b.*(pe=|pe-list=|rankfile))/im;

/** Flags that the variables would defeat or clash with. `--bind-to` beats them by itself. */
const CHOOSING_FLAG =
  /\s--?(bind-to-(core|socket)|cpus-per-(proc|rank)|cpu-(set|list)|rankfile)\b|:pe(-list)?=|(map-by|_policy)[ =]rankfile|\bmpi(run|exec)\b.*\s--?(am|tune|rf)\s/i;

const SYSTEM_FOLDERS = ['/etc', '/etc/openmpi', '/etc/openmpi-x86_64', '/etc/openmpi-aarch64', '/etc/prte'];
const SYSTEM_FILES = ['openmpi-mca-params.conf', 'prte-mca-params.conf'];

/** Most are absent, and a failed read costs an exception. */
const chooses = (file: string): boolean => existsSync(file) && CHOOSING_PARAMETER.test(readSystemFile(file) ?? '');

/** By the folders searched, since every command asks. */
const systemChoices = new Map<string, boolean>();

function systemChooses({ PATH = '', OPAL_PREFIX, OPAL_SYSCONFDIR }: Environment): boolean {
  const key = [PATH, OPAL_PREFIX, OPAL_SYSCONFDIR].join('\0');
  const known = systemChoices.get(key);
  if (known !== undefined) return known;
  const prefixes = [...PATH.split(delimiter).map((folder) => join(folder, '..')), OPAL_PREFIX ?? '/'];
  const folders = [...SYSTEM_FOLDERS, OPAL_SYSCONFDIR ?? '/etc', ...prefixes.map((prefix) => join(prefix, 'etc'))];
  const found = [...new Set(folders)].some((folder) => SYSTEM_FILES.some((name) => chooses(join(folder, name))));
  systemChoices.set(key, found);
  return found;
}

function userChooses(env: Environment): boolean {
  const parameters = Object.keys(env)
    .filter((name) => /^(OMPI|PRTE)_MCA_/.test(name))
    .map((name) => `${name.slice('OMPI_MCA_'.length)}=${env[name]}`);
  const named = parameters.flatMap((line) => /^mca_(?:base_)?param_files=(.*)/.exec(line)?.[1]?.split(/[,:]/) ?? []);
  const own = ['.openmpi', '.prte'].flatMap((folder) => (env.HOME ? join(env.HOME, folder, 'mca-params.conf') : []));
  return CHOOSING_PARAMETER.test(parameters.join('\n')) || [...named, ...own].some(chooses);
}

/** The environment of a command that runs beside others, unchanged if the user has said where ranks go. */
export function withUnboundRanks(env: Environment, commandText: string): Environment {
  if (process.platform === 'win32') return env;
  const isChosen = CHOOSING_FLAG.test(commandText.replaceAll('\\\n', ' ')) || userChooses(env) || systemChooses(env);
  return isChosen ? env : mergeEnvironments(env, UNBOUND);
}
