// Runs the script of a `type: script` comparison, and ends all that it started.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { AbortScope, unlessAborted } from '../../abort.ts';
import type { ScriptRequest, ScriptRun } from '../../check/types.ts';
import { LIMITS, MIB } from '../../limits.ts';
import { resolveCommand } from '../../process/command.ts';
import { interpreter } from '../../process/script.ts';
import { formatSeconds } from '../../text/format.ts';
import { lastLines, POLL_MS } from '../logs.ts';
import { scaled } from '../time-limit.ts';
import { withTools } from '../tools.ts';
import { stopCommand } from './command.ts';
import type { Needs } from './context.ts';

/** Throws, with the reason, unless the script has run to its end. Its logs stay in the attempt's folder. */
export async function runComparingScript(
  { run, folder, variables }: Needs<'run' | 'folder' | 'variables'>,
  { words, cwd, encoding, timeout = LIMITS.defaultTimeoutSeconds, ...request }: ScriptRequest,
  signal: AbortSignal,
): Promise<ScriptRun> {
  signal.throwIfAborted();
  const env = withTools(variables.environment, run.tools);
  const name = request.interpreter ?? interpreter('python', { cwd, env, platform: process.platform });
  const found = resolveCommand({ words: [name, ...words], workspace: run.workspace, cwd, env });
  // A step's `./x` starts from the workspace, but a script's arguments stay as typed.
  const command = found.isVerbatim ? found : { ...found, args: words };
  const stem = join(folder.path, `comparer-${folder.nextNumber('comparer')}`);
  const [stdout, stderr] = [`${stem}.stdout.log`, `${stem}.stderr.log`];
  mkdirSync(folder.path, { recursive: true });
  const streams = { stdin: { kind: 'none' }, stdoutFile: stdout, stderrFile: stderr } as const;
  const started = await run.launch({ ...command, cwd, env, ...streams });
  const scope = new AbortScope(signal).after(
    scaled(run, timeout),
    (seconds) => new Error(`it was stopped after ${formatSeconds(seconds)}. Raise the \`timeout\` beside \`script\``),
  );
  const limit = run.options.maxOutputMb;
  scope.every(POLL_MS, () => {
    if (started.printedBytes() > limit * MIB)
      scope.abort(new Error(`it was stopped at the output limit of ${limit} MB. Raise max-output-mb`));
  });
  const exit = await scope
    .during((limited) => unlessAborted(started.exited, limited))
    .finally(() => stopCommand({ run }, { process: started }));
  const fault = started.fault();
  if (fault !== undefined) throw new Error(fault);
  const logs = [stdout, stderr].map((path) => ({ path, encoding }));
  return { exit, stdout, stderr, lastLines: await lastLines('its output', logs) };
}
