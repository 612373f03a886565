import { spawnSync } from 'node:child_process';
import type { Settings } from './benchmark.ts';
import type { Contender } from './measure.ts';

/** Debian's, which sees its packages. */
export const PYTHON = '/usr/bin/python3';

export const DEBIAN_PEERS = new Map([
  ['lit', [PYTHON, '/usr/lib/llvm-14/build/utils/lit/lit.py']],
  ['h5diff', ['h5diff']],
  ['diff', ['diff']],
  ['python', [PYTHON]],
]);

type Verdict = Pick<Contender, 'exitCode' | 'prints'>;

/** Empty, and says so, if the peer does not start. */
export function peer({ peers }: Settings, name: string, args: readonly string[], verdict: Verdict): Contender[] {
  const [program = '', ...leading] = peers.get(name) ?? [];
  if (spawnSync(program, [...leading, '--help'], { stdio: 'ignore' }).status === 0) {
    return [{ name, command: [program, ...leading, ...args], ...verdict }];
  }
  console.error(`${name} is missing: "${[program, ...leading, '--help'].join(' ')}" failed`);
  return [];
}

/** What a user would write in Python for the same job. Those for JSON and XML only read the files. */
const SCRIPTS = {
  numpy: 'import numpy; a, b = map(numpy.loadtxt, files); print(numpy.allclose(b, a, rtol=1e-5, atol=0))',
  'json.load': 'import json; a, b = (json.load(open(name)) for name in files); print(len(a) == len(b))',
  'ElementTree.parse':
    'from xml.etree.ElementTree import parse; a, b = (parse(name).getroot() for name in files); print(len(a) == len(b))',
  meshio: `import meshio, numpy
a, b = ([mesh.points, mesh.cells[0].data, *mesh.point_data.values()] for mesh in map(meshio.read, files))
print(all(numpy.allclose(y, x, rtol=1e-5, atol=0) for x, y in zip(a, b)))`,
};

export type PythonPeer = keyof typeof SCRIPTS;

export function pythonPeer(settings: Settings, name: PythonPeer, files: readonly string[]): Contender[] {
  const script = `import sys; files = sys.argv[1:]\n${SCRIPTS[name]}`;
  const found = peer(settings, 'python', ['-c', script, ...files], { exitCode: 0, prints: /^True$/m });
  return found.map((contender) => ({ ...contender, name }));
}

/** The peers that were added by name. They take our own arguments. */
export function addedPeers(settings: Settings, args: readonly string[], verdict: Verdict): Contender[] {
  const names = [...settings.peers.keys()].filter((name) => !DEBIAN_PEERS.has(name));
  return names.flatMap((name) => peer(settings, name, args, verdict));
}
