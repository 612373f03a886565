import { spawnSync } from 'node:child_process';
import type { Settings } from './benchmark.ts';
import type { Contender } from './measure.ts';

export const DEBIAN_PEERS = new Map([
  ['lit', ['/usr/bin/python3', '/usr/lib/llvm-14/build/utils/lit/lit.py']],
  ['h5diff', ['h5diff']],
  ['diff', ['diff']],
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

/** The peers that were added by name. They take our own arguments. */
export function addedPeers(settings: Settings, args: readonly string[], verdict: Verdict): Contender[] {
  const names = [...settings.peers.keys()].filter((name) => !DEBIAN_PEERS.has(name));
  return names.flatMap((name) => peer(settings, name, args, verdict));
}
