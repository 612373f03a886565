import type { Command } from 'commander';
import type { Change, Remark } from '../engine/accept/change.ts';
import { InputError } from '../errors.ts';
import { safeForLog } from '../report/log-text.ts';
import { indent, plural } from '../text/format.ts';
import { ask, canAsk } from './confirm.ts';
import { newCommand, optionsFrom } from './flags.ts';
import type { Flags } from './option-kinds.ts';
import { EXIT } from './program.ts';

const print = (text: string) => process.stdout.write(safeForLog(`${text}\n`));

const describeRemark = (label: string, { id, subject, text }: Remark): string =>
  `${label}: ${id}${subject === undefined ? '' : `, ${subject}`}: ${text}`;

async function accept(paths: string[], flags: Flags): Promise<void> {
  // The results name the case files.
  const options = optionsFrom(['.'], flags);
  const [{ acceptResults }, { interruptSignal }] = await Promise.all([
    import('../engine/accept/accept.ts'),
    import('../engine/interrupt.ts'),
  ]);
  const signal = interruptSignal();
  const choose = async (changes: readonly Change[]) => {
    const chosen: Change[] = [];
    for (const change of changes) {
      print(`${change.cases.join(', ')}: ${change.action}\n${indent(change.details.join('\n'))}\n`);
      if (flags.yes || (canAsk() && (await ask('Accept this?', signal)))) chosen.push(change);
    }
    return chosen;
  };
  const { offered, written, refusals, notes } = await acceptResults({ paths, options, signal, choose });
  for (const refusal of refusals) print(describeRemark('refused', refusal));
  for (const note of notes) print(describeRemark('note', note));
  if (offered > 0 && !flags.yes && !canAsk())
    throw new InputError(`nothing was written. Add --yes to accept ${plural(offered, 'change')}`);
  const outcome = offered > 0 ? `Accepted ${written} of ${plural(offered, 'change')}` : 'Nothing to accept';
  print(`${outcome}${refusals.length > 0 ? `; refused ${plural(refusals.length, 'result')}` : ''}.`);
  if (refusals.length > 0) process.exitCode = EXIT.failed;
}

export function acceptCommand(): Command {
  const about = 'Updates baselines and `equals` checks from the results of failed cases. Runs nothing.';
  return newCommand('accept', about, 'cli-test accept ~/Downloads/cli-test-beam.zip')
    .argument('[zip-or-folder...]', "failed cases' zips, or folders that hold results (default: the last run)")
    .option('-y, --yes', 'accept every change without asking')
    .action(accept);
}
