import type { Started } from './launcher.ts';
import { PosixTree } from './posix-tree.ts';
import type { Sinks } from './sinks.ts';
import { WindowsTree } from './windows-tree.ts';

const unstopped = new Set<PosixTree | WindowsTree>();

process.on('exit', () => {
  for (const tree of unstopped) tree.kill();
});

/**
 * Gives a launcher its controls over a tree. Until `stop` has finished, the tree is killed if we exit.
 * On POSIX systems the process must lead a session of its own.
 */
export function treeControls(
  pid: number,
  hasEnded: () => boolean,
  sinks: Pick<Sinks, 'stdout' | 'stderr' | 'flush' | 'close'>,
  leftNothing?: () => boolean,
): Pick<Started, 'hasLeftovers' | 'stop' | 'survivors'> {
  const tree =
    process.platform === 'win32'
      ? new WindowsTree(pid, hasEnded, [sinks.stdout, sinks.stderr])
      : new PosixTree(pid, hasEnded, leftNothing);
  unstopped.add(tree);
  let stopped: Promise<string[]> | undefined;
  return {
    hasLeftovers: () => tree.hasLeftovers().finally(() => sinks.flush()),
    survivors: () => tree.survivors(),
    stop(graceMs) {
      stopped ??= tree.stop(graceMs).finally(() => {
        unstopped.delete(tree);
        sinks.close();
      });
      return stopped;
    },
  };
}
