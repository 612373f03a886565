// A plugin that calls `process.exit(0)` must not turn the run green.
import { writeSync } from 'node:fs';

const underWay = new Set<{ readonly plugin: string | undefined }>();

function refuseExit(code: number): void {
  if (code !== 0) return;
  const names = [...new Set([...underWay].flatMap(({ plugin }) => plugin ?? []))].join(' or ');
  writeSync(
    2,
    `error: ${names ? `the plugin ${names}` : 'a plugin'} ended the process. It must return or throw instead\n`,
  );
  process.exitCode = 2;
}

/** Without `plugin`, for a whole command: a timer or a signal handler may strike between two calls. */
export async function refusingExit<Value>(work: () => Promise<Value>, plugin?: string): Promise<Value> {
  const entry = { plugin };
  if (underWay.add(entry).size === 1) process.on('exit', refuseExit);
  try {
    return await work();
  } finally {
    underWay.delete(entry);
    if (underWay.size === 0) process.off('exit', refuseExit);
  }
}
