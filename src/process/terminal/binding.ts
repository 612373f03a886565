// node-pty's compiled part. Its JavaScript is left out: that drops what is unread 200 ms after the exit.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundleFile } from '../../bundle-file.ts';
import { messageOf } from '../../errors.ts';
import { firstLine } from '../../text/format.ts';

interface Binding {
  /** Starts a program as the leader of a session. `fd` is our end of its terminal, and `pty` the path of its own. */
  fork(
    program: string,
    args: readonly string[],
    environment: readonly string[],
    cwd: string,
    columns: number,
    rows: number,
    uid: number,
    gid: number,
    isUtf8: boolean,
    macosHelper: string,
    onExit: (code: number, signal: number) => void,
  ): { readonly pid: number; readonly fd: number; readonly pty: string };
}

export const bindingName = (system: string): string => `pty-${system}.node`;

export function loadBinding(): Binding {
  const system = `${process.platform}-${process.arch}`;
  const path = bundleFile(bindingName(system));
  if (!existsSync(path))
    throw new Error(
      `no terminal can be had on ${system}. Run the case on Linux on x64, or limit it with \`platforms\``,
    );
  try {
    return createRequire(import.meta.url)(path);
  } catch (error) {
    throw new Error(`no terminal can be had here. It needs glibc 2.28 or later: ${firstLine(messageOf(error))}`);
  }
}
