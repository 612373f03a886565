import type { Command } from 'commander';
import { safeForLog } from '../report/log-text.ts';
import type { Case } from '../suite/model.ts';
import { plural } from '../text/format.ts';
import { CASE_FILES, newCommand, optionsFrom } from './flags.ts';
import { type Flags, outputFormat } from './option-kinds.ts';
import { printJson, printProblems } from './program.ts';

function entryOf({ id, name, tags, place, spec, dependencies }: Case, skip: string | undefined) {
  const { description, resources = {} } = spec.value;
  const { file, line } = place;
  return { id, name, description, file, line, tags, resources, depends_on: dependencies, skip: skip ?? null };
}

function describeEntry({ id, file, line, tags, resources, depends_on, skip }: ReturnType<typeof entryOf>): string {
  const uses = Object.entries(resources.uses ?? {}).map(([pool, count]) => `${count} ${pool}`);
  const facts = Object.entries({ tags, ...resources, uses, depends_on, skip })
    .map(([key, value]) => [key, [value].flat().join(', ')])
    .filter(([, value]) => value !== '')
    .map(([key, value]) => `${key}: ${value}`);
  const text = safeForLog([`${id} (${file}:${line})`, ...facts].join('  '));
  return `${safeForLog(text.replaceAll('\n', ' '))}\n`;
}

async function list(files: string[], flags: Flags): Promise<void> {
  const options = optionsFrom(files, flags);
  const [{ chooseCases }, { skipReason }, { Masker }] = await Promise.all([
    import('../engine/choose.ts'),
    import('../run/case.ts'),
    import('../text/mask.ts'),
  ]);
  const { cases, warnings } = await chooseCases(options, new Masker([]));
  printProblems('warning', warnings);
  const entries = cases.map((testCase) => entryOf(testCase, skipReason(testCase)));
  if (flags.outputFormat === 'json') return printJson({ total: entries.length, cases: entries });
  process.stdout.write(entries.map(describeEntry).join(''));
  process.stderr.write(`${plural(entries.length, 'case')}\n`);
}

export function listCommand(): Command {
  return newCommand('list', 'Lists the selected cases without running them.', 'cli-test list tests --tag smoke')
    .argument(...CASE_FILES)
    .addOption(outputFormat('json'))
    .action(list);
}
