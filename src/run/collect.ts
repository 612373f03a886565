// `collect`: gathers files from every case's output folder before that is removed.
import { existsSync } from 'node:fs';
import { cp, lstat } from 'node:fs/promises';
import { basename, join, relative } from 'node:path';
import { messageOf, type Problem } from '../errors.ts';
import { findFiles, isUnaskedDotfile } from '../io/glob.ts';
import { isInside } from '../io/paths.ts';
import { ATTEMPT_OUTPUT, attemptFolder, OUTPUT } from '../output/layout.ts';
import type { Finding } from '../results/types.ts';
import type { Case } from '../suite/model.ts';

export class Collector {
  /** `{collect_dir}`. */
  readonly folder: string;
  readonly #outputDir: string;
  readonly #patterns: readonly string[];
  readonly #matched = new Set<string>();

  constructor(outputDir: string, patterns: readonly string[]) {
    this.folder = join(outputDir, OUTPUT.collected);
    this.#outputDir = outputDir;
    this.#patterns = patterns;
  }

  /** Each case's files keep their paths, under a folder of the case's own. Gives a warning if it cannot. */
  async gather({ folder, testCase }: { folder: string; testCase: Case }, attempt: number): Promise<Finding[]> {
    const source = join(this.#outputDir, folder, attemptFolder(attempt), ATTEMPT_OUTPUT);
    try {
      for (const pattern of this.#patterns.length > 0 && existsSync(source) ? this.#patterns : []) {
        for (const path of await findFiles(pattern.includes('/') ? pattern : `**/${pattern}`, source, false)) {
          const name = relative(source, path);
          if (!isInside(source, path) || isUnaskedDotfile(name, pattern) || !(await lstat(path)).isFile()) continue;
          await cp(path, join(this.folder, basename(folder), name));
          this.#matched.add(pattern);
        }
      }
      return [];
    } catch (error) {
      return [{ ...testCase.place, message: `could not collect the case's files: ${messageOf(error)}` }];
    }
  }

  warnings(): Problem[] {
    const unmatched = this.#patterns.filter((pattern) => !this.#matched.has(pattern));
    return unmatched.map((pattern) => ({
      message: `collect: "${pattern}" matched no file. It is looked for in each case's {output_dir}`,
    }));
  }
}
