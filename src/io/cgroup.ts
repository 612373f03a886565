import { posix } from 'node:path';

export type ReadFile = (path: string) => string | undefined;

/** The folders of our cgroup and of its visible ancestors, in v1 and v2: a limit on any of them binds us. */
export function cgroupFolders(controller: string, readFile: ReadFile): string[] {
  const memberships = [...(readFile('/proc/self/cgroup') ?? '').matchAll(/^\d+:([^:\n]*):(.*)$/gm)];
  const mounts = (readFile('/proc/self/mountinfo') ?? '').matchAll(
    /^(?:\S+ ){3}(\S+) (\S+) .* - (cgroup2?) \S+ (\S+)$/gm,
  );
  const hasController = (list = '') => list.split(',').includes(controller);
  return [...mounts].flatMap(([, root = '', mountPoint = '', type, options]) => {
    if (type === 'cgroup' && !hasController(options)) return [];
    const path = memberships.find(([, list]) => (type === 'cgroup' ? hasController(list) : list === ''))?.[2];
    return path === undefined ? [] : foldersDownTo(path, unescapeMount(root), unescapeMount(mountPoint));
  });
}

/** A container mounts only its own part of the hierarchy, from `root` down. */
function foldersDownTo(path: string, root: string, mountPoint: string): string[] {
  const names = posix.relative(root, path).split('/').filter(Boolean);
  if (names[0] === '..') return [mountPoint];
  return [mountPoint, ...names.map((_, depth) => posix.join(mountPoint, ...names.slice(0, depth + 1)))];
}

function unescapeMount(field: string): string {
  return field.replace(/\\([0-7]{3})/g, (_, octal: string) => String.fromCharCode(Number.parseInt(octal, 8)));
}
