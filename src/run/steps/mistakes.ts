// Signs that a step does not say what its author meant. It runs all the same, as in cli-test-framework.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { type Folders, whereElse } from '../../check/misplaced.ts';
import { displayPath } from '../../io/paths.ts';
import { sizeOf, statOf } from '../../io/stat.ts';
import type { Finding } from '../../results/types.ts';
import { isCommentKey, type Tree } from '../../schema/tree.ts';
import { capturedNames } from '../../suite/steps.ts';
import { isBuiltIn, placeholdersIn } from '../../suite/variables.ts';
import { nearest } from '../../text/nearest.ts';
import type { CommandRecord } from '../record.ts';
import type { RunVariables } from '../variables.ts';
import type { Needs } from './context.ts';

const QUOTED = /\\[^\n]|'[^']*'|"(?:\\.|[^"\\])*"/gs;
const SHELL_OPERATOR = /\s(\|\|?|&&|[12]?>>?|2>&1|<)(?=\s|$)/;
const OTHER_SHELL_SYNTAX =
  /(?<=\s)(?:&(?=\s|$)|\d?>+\S+|~\/\S*|[\w./{}-]*\*[\w./*-]*(?=\s|$))|\S*;(?=\s)|\$[({A-Za-z_]\S*|`\S*/;
const PLACEHOLDER = /(?<![{$%])\{(\w{4,})\}/g;
const SCRIPT_PLACEHOLDER = /(?<![{$%@])\{([\w.]+)\}/g;
const MAY_BE_PATH = /^[^-\0][^\0]{0,200}$/;
const MOST_EDITS = 2;

/** Under these keys a misspelt variable gets a warning elsewhere, or makes its check fail. */
const SELF_EVIDENT = new Set(
  'run command args equals contains matches in_order last_line output_contains output_matches'.split(' '),
);

function misspelt(whole: string, name: string, known: readonly string[], mostEdits = MOST_EDITS): string[] {
  const [near = name] = nearest(name, known);
  const isNear = near !== name && distance(name, near) <= mostEdits;
  return isNear ? [`${whole} is no variable, so it stayed as it is: did you mean {${near}}?`] : [];
}

const noShell = (what: string, cure: string) =>
  `no shell runs a \`command\`, so ${what}. Write \`run\` instead, or ${cure}`;

/** `command` is as written, and `words` have their variables replaced. */
export function commandWarnings(command: string, words: readonly string[], variables: RunVariables): string[] {
  const [, operator] = SHELL_OPERATOR.exec(command.replace(QUOTED, 'x')) ?? [];
  return [
    ...(operator === undefined ? [] : [noShell(`${operator} was passed as an argument`, 'put it in quotes')]),
    ...[...words.join(' ').matchAll(PLACEHOLDER)].flatMap(([whole, name = '']) =>
      misspelt(whole, name, variables.names()),
    ),
  ];
}

function shellAdvice(command: string): string[] {
  const bare = command.trim().replace(QUOTED, '""');
  if (SHELL_OPERATOR.test(bare)) return [];
  if (bare.includes('\n')) return [noShell('its further lines were passed as arguments', 'join the lines with ">"')];
  const [syntax] = OTHER_SHELL_SYNTAX.exec(bare) ?? [];
  return syntax === undefined ? [] : [noShell(`${syntax} was passed as it is`, 'put it in quotes')];
}

/** A word that starts with `./` or `../` starts from the workspace, also where `cwd` has such a file. */
function pathAdvice({ words, cwd }: CommandRecord, workspace: string): string[] {
  const relative = cwd === workspace ? [] : words.filter((word) => /^\.\.?[\\/][^\0]*$/.test(word));
  return relative.flatMap((word) => {
    const [used, other] = [resolve(workspace, word), resolve(cwd, word)];
    const isProgramOfCwd = word === words[0] && !existsSync(used);
    if (used === other || isProgramOfCwd || !existsSync(other)) return [];
    return `${word} was taken from the workspace, not from \`cwd\`. For ${displayPath(other)}, write its path from {workspace} or {output_dir}`;
  });
}

export function commandAdvice(command: string, record: CommandRecord, workspace: string): string[] {
  return [...shellAdvice(command), ...pathAdvice(record, workspace)];
}

/** Names in braces that were not replaced, where nothing else would show it: a prohibition, a path, the environment. */
export function unreplacedVariables(context: Needs<'owner' | 'variables'>, tree: Tree, isCheck = false): Finding[] {
  if (tree.kind === 'list') return tree.items.flatMap((item) => unreplacedVariables(context, item, isCheck));
  if (tree.kind === 'map') {
    const values = [...tree.entries].filter(([key]) => !SELF_EVIDENT.has(key) && !isCommentKey(key));
    return values.flatMap(([key, value]) => unreplacedVariables(context, value, isCheck || key === 'expected'));
  }
  const messages = placeholdersIn(tree.text).flatMap((name) => {
    const known = context.variables.names();
    if (known.includes(name) || tree.text.includes(`$\{${name}}`)) return [];
    if (capturedNames(context.owner.trees).includes(name))
      return `{${name}} has not been captured yet, so it stayed as it is`;
    return /^\w{4,}$/.test(name)
      ? misspelt(`{${name}}`, name, [...known, 'port'], name.length < 6 ? 1 : MOST_EDITS)
      : [];
  });
  const [asInScript, name = ''] = (isCheck && /\$\{?(\w+)\}?/.exec(tree.text)) || [];
  if (isBuiltIn(name))
    messages.push(`${asInScript} means nothing outside a script, so it stayed as it is: did you mean {${name}}?`);
  return messages.map((message) => ({ ...tree.place, message }));
}

/** For a script that has failed. One that passes may mean its braces. */
export function scriptHints(script: string, variables: RunVariables): string[] {
  const names = new Set([...script.matchAll(SCRIPT_PLACEHOLDER)].map(([, name = '']) => name));
  return [...names]
    .filter((name) => variables.names().includes(name))
    .map((name) => `nothing is replaced in a \`run\` script: write $${name.replace('.', '_')} for {${name}}`);
}

export const foldersOf = ({ run, owner, folder }: Needs<'run' | 'owner' | 'folder'>): Folders => ({
  workspace: run.workspace,
  outputDir: folder.outputDir,
  caseDir: owner.directory,
});

/** Also the files that are named within a word, as in `--in=a.txt` or ".read a.sql". */
function pathsIn(words: readonly string[]): string[] {
  const parts = words.flatMap((word) =>
    word.split(/[\s='"]+/).filter((part) => part !== word && /\w[./]\w/.test(part)),
  );
  // These words have been made absolute.
  const whole = words.filter((word) => !/^\.\.?[\\/]/.test(word));
  return [...new Set([...whole, ...parts])].filter((path) => MAY_BE_PATH.test(path));
}

type Invocation = Pick<CommandRecord, 'words' | 'cwd'>;

/** What a command that ran in {output_dir} names, and only the workspace has. */
function leftInWorkspace({ words, cwd }: Invocation, { workspace, outputDir }: Folders): string[] {
  const paths = cwd === outputDir ? pathsIn(words.slice(1)) : [];
  return paths.filter((path) => existsSync(resolve(workspace, path)) && !existsSync(resolve(cwd, path)));
}

const notInOutputDir = (path: string) =>
  `the command ran in {output_dir}, which has no ${path}: did you mean {workspace}/${path}?`;

/** For a command that has failed: its arguments that name files which lie elsewhere. */
export function misplacedArguments(command: Invocation, folders: Folders): string[] {
  const { words, cwd } = command;
  if (cwd !== folders.workspace) return leftInWorkspace(command, folders).map(notInOutputDir);
  const missing = words.filter((word) => MAY_BE_PATH.test(word) && !existsSync(resolve(cwd, word)));
  return missing.flatMap((word) => whereElse(resolve(cwd, word), folders));
}

/** A command that complained may never have seen its input, even if its checks hold. */
export function unreadInputs(record: CommandRecord, folders: Folders): string[] {
  const files = leftInWorkspace(record, folders).filter((path) => statOf(resolve(folders.workspace, path))?.isFile());
  if (files.length === 0) return [];
  const errorBytes = record.inMemory?.held('stderr')?.length ?? sizeOf(record.stderr);
  return record.exit?.code !== 0 || errorBytes > 0 ? files.map(notInOutputDir) : [];
}
