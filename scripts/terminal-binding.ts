// npm installs node-pty's binary only on the system that it is for. Elsewhere the copy in dist/ stands in for it, and
// the digest makes sure that every machine bundles the same bytes.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { bindingName } from '../src/process/terminal/binding.ts';

/** It has the licence, which the binaries' packages lack. */
export const PTY_PACKAGE = 'node_modules/@lydell/node-pty';

const DIGESTS = { 'linux-x64': 'ff8c140f142c13030d84193e5ba2ac556d320cf29d8efecc391174bfb8861cb0' };

export function terminalBindings(): [string, Buffer][] {
  return Object.entries(DIGESTS).map(([system, digest]) => {
    const installed = `${PTY_PACKAGE}-${system}/pty.node`;
    const path = existsSync(installed) ? installed : `dist/${bindingName(system)}`;
    const bytes = readFileSync(path);
    const found = createHash('sha256').update(bytes).digest('hex');
    if (found !== digest)
      throw new Error(
        `${path} has the digest ${found}. If node-pty was updated, hold src/process/terminal/binding.ts against it, then put the digest in scripts/terminal-binding.ts`,
      );
    return [bindingName(system), bytes];
  });
}
