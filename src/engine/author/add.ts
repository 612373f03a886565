// `add`: runs a command as a case of its file would be run, and appends a case that expects what it did.
import { randomBytes } from 'node:crypto';
import { existsSync, realpathSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, realpath, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../errors.ts';
import { displayPath } from '../../io/paths.ts';
import { decodeText } from '../../io/recode.ts';
import { ATTEMPT_OUTPUT, attemptFolder } from '../../output/layout.ts';
import { removeTree } from '../../output/remove.ts';
import { quoteCommand, splitCommand } from '../../process/words.ts';
import type { CaseResult } from '../../results/types.ts';
import { misplacedArguments } from '../../run/steps/mistakes.ts';
import { mapAt } from '../../schema/tree.ts';
import { generalise } from '../../suite/generalise.ts';
import { loadSuite } from '../../suite/load.ts';
import { Scope } from '../../suite/variables.ts';
import { parseOptions, type RunOptions } from '../options.ts';
import { runSuite } from '../run.ts';
import { appendCase } from './append.ts';
import { checksOnLog } from './observed.ts';
import { saveLike } from './save.ts';
import { checksOnWritten } from './written-files.ts';

const PREPARING_KEYS = ['create', 'copy', 'before', 'after'];

interface Addition {
  readonly name: string;
  readonly words: readonly string[];
  /** Relative to the workspace. */
  readonly file: string;
  readonly options: Pick<RunOptions, 'workspace' | 'variables'>;
  readonly signal: AbortSignal;
}

/** One line where that reads back as the same words on every system. */
function commandKeys(words: readonly string[]): object {
  const line = words.join(' ');
  const isPlain = words.every((word) => /^[\w./:=,@+{}-]+$/.test(word));
  const [program = '', ...args] = words;
  if (isPlain) return { command: line };
  if (splitCommand(program)[0] === program) return { command: program, args };
  // On Windows `quoteCommand` writes for PowerShell, and no file's name holds a double quote.
  return { command: process.platform === 'win32' ? `"${program}"` : quoteCommand([program]), args };
}

/** The file with one more case, beside the real one, so that its imports, defaults and setup hold. */
async function observe(
  { name, words, options: given, signal }: Addition,
  path: string,
  source: string,
): Promise<object> {
  const trial = join(dirname(path), `.${randomBytes(6).toString('hex')}.${basename(path)}`);
  const outputDir = await realpath(await mkdtemp(join(tmpdir(), 'cli-test-add-')));
  const id = randomBytes(6).toString('hex');
  try {
    const probe = (probeName: string, command: readonly string[]) => ({
      name: probeName,
      ...commandKeys(command),
      inspect: 'to be added',
      retry_count: 0,
      expected: { return_code: '>=0' },
    });
    // A case that does nothing shows which files come from `defaults`.
    const idle = `${id}-idle`;
    const withIdle = appendCase(source, displayPath(path), probe(idle, [process.execPath, '--version']));
    await writeFile(trial, appendCase(withIdle, displayPath(path), probe(id, words)));
    const options = parseOptions({ ...given, cases: [trial], names: [id], outputDir, maxArchives: 0 });
    const loaded = (await loadSuite(options)).cases.find((testCase) => testCase.name === id);
    // A list of our own would replace the inherited one.
    const recordsFiles = !(loaded && mapAt(loaded.tree, 'expected').entries.has('files'));
    const isPrepared = recordsFiles && PREPARING_KEYS.some((key) => loaded?.tree.entries.has(key));
    const { details } = await runSuite({ ...options, names: isPrepared ? [idle, id] : [id] }, { signal });
    const [result, idleResult] = [id, idle].map((each) => details.find((detail) => detail.name === each));
    if (result?.status !== 'inspect') throw new InputError(`"${name}" was not added: ${result?.message}`);
    const known = loaded ? new Scope(loaded.variables).names() : [];
    const outcomeOf = (finished: CaseResult) => {
      const attempt = join(outputDir, finished.folder ?? '', attemptFolder(1));
      const folder = join(attempt, ATTEMPT_OUTPUT);
      const paths = new Map([
        ['output_dir', finished.attempts[0]?.output_dir ?? folder],
        ['workspace', realpathSync(given.workspace)],
      ]);
      return { attempt, folder, generalise: (text: string) => generalise(text, known, (key) => paths.get(key)) };
    };
    const outcome = outcomeOf(result);
    if (result.return_code !== 0 && result.attempts[0]?.cwd === result.attempts[0]?.output_dir) {
      const folders = { workspace: resolve(given.workspace), outputDir: outcome.folder, caseDir: dirname(path) };
      const [mistake] = misplacedArguments({ words, cwd: outcome.folder }, folders);
      if (mistake) throw new InputError(`"${name}" was not added, since it failed and ${mistake}`);
    }
    const [stdout, stderr] = await Promise.all(
      ['stdout.log', 'stderr.log'].map((log) => checksOnLog(join(outcome.attempt, log), outcome.generalise)),
    );
    const saidSomething = (await stat(join(outcome.attempt, 'stderr.log'))).size > 0;
    const files = recordsFiles ? await checksOnWritten(outcome, idleResult && outcomeOf(idleResult)) : [];
    return {
      return_code: result.return_code,
      ...(stdout && { stdout }),
      ...(stderr && saidSomething && { stderr }),
      ...(files.length > 0 && { files }),
    };
  } finally {
    await rm(trial, { force: true });
    await removeTree(outputDir);
  }
}

/** Gives the case as it was added. The file keeps its comments, line ends and encoding. */
export async function addCase(addition: Addition): Promise<object> {
  const { name, words, file, options } = addition;
  const named = resolve(options.workspace, file);
  const exists = existsSync(named);
  const path = exists ? await realpath(named) : named;
  const bytes = exists ? await readFile(path) : Buffer.alloc(0);
  const source = await decodeText(bytes);
  if (source.trim() !== '') {
    const { cases } = await loadSuite(parseOptions({ ...options, cases: [path], allowEmpty: true }));
    const twin = cases.find((testCase) => testCase.name === name);
    if (twin)
      throw new InputError([
        { ...twin.place, message: `there is a case named "${name}" already. Choose another name` },
      ]);
  }
  await mkdir(dirname(path), { recursive: true });
  const entry = { name, ...commandKeys(words), expected: await observe(addition, path, source) };
  await saveLike(bytes, appendCase(source, displayPath(path), entry), path);
  return entry;
}
