// The tables of inputs and outputs in the action's manual, from action.yml.
import { readFileSync } from 'node:fs';
import { readManifest } from './local-runner/manifest.ts';

export const ACTION_PAGE = 'docs/5-running/action.md';

/** Padded as Biome pads it. */
function table(head: readonly string[], body: readonly (readonly string[])[]): string {
  const rows = body.map((row) => row.map((cell) => cell.trim().replace(/\s+/g, ' ').replaceAll('|', '\\|')));
  const widths = head.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |\n`)
    .join('');
}

function withTable(page: string, head: readonly string[], body: readonly (readonly string[])[]): string {
  const old = new RegExp(String.raw`^\| ${head.join(String.raw` +\| `)} +\|\n(?:\|.*\n)*`, 'm');
  if (!old.test(page)) throw new Error(`${ACTION_PAGE} has no table with the columns ${head.join(', ')}`);
  return page.replace(old, () => table(head, body));
}

export function actionPage(manifest: string): string {
  const { inputs, outputs } = readManifest(manifest);
  const code = (text?: string) => (text ? `\`${text}\`` : '');
  const page = withTable(
    readFileSync(ACTION_PAGE, 'utf8'),
    ['Input', 'Default', 'Meaning'],
    Object.entries(inputs).map(([name, input]) => [code(name), code(input.default), input.description]),
  );
  return withTable(
    page,
    ['Output', 'Meaning'],
    Object.entries(outputs).map(([name, { description }]) => [code(name), description]),
  );
}
