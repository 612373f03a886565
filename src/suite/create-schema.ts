import { win32 } from 'node:path';
import * as z from 'zod';
import { textOrEmpty } from '../schema/scalars.ts';
import { BUILT_IN_PATHS } from './variables.ts';

/** Both separators count on every system, so that a case means the same on each. */
export const partsOf = (path: string): string[] => path.split(/[\\/]/);

/** Why `create` cannot take this path, if it cannot. */
export function createPathFault(path: string): string | undefined {
  if (win32.parse(path).root !== '' || BUILT_IN_PATHS.some((name) => path.startsWith(`{${name}}`)))
    return 'is an absolute path. Write it relative to {output_dir}, such as notes/a.txt';
  // Windows drops the spaces at the end of a name.
  if (partsOf(path).some((part) => part.trimEnd() === '..'))
    return 'has `..` in it. `create` writes only inside {output_dir}';
  return /(^|[\\/])\.?$/.test(path) ? "names no file. End it with a file's name" : undefined;
}

export const createSchema = z.record(z.string(), textOrEmpty).superRefine((files, context) => {
  for (const path of Object.keys(files)) {
    const message = createPathFault(path);
    if (message !== undefined) context.addIssue({ code: 'custom', path: [path], message });
  }
});
