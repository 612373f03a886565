import { describeProblem } from '../../src/errors.ts';
import { formatBytes, indent } from '../../src/text/format.ts';
import { printable } from '../../src/text/printable.ts';
import type { StepResult } from './step.ts';

function section(title: string, items: readonly string[]): string {
  return `\n${title}\n${indent(items.join('\n') || 'none')}\n`;
}

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', quot: '"', apos: "'", amp: '&', '#10': '\n' };

function htmlText(html: string): string {
  return html
    .replace(/<\/t[dh]><t[dh]>/g, ' | ')
    .replace(/<[^>]*>/g, '')
    .replace(/&(#?\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity);
}

/** The summary as a terminal can show it, without what is folded. */
function summaryLines(summary: string): string[] {
  const blocks = summary.matchAll(/^(<details>[^\n]*\n\n)?(`{3,})\n(.*?)\n\2$|^[^\n]+/gms);
  const text = [...blocks].map(([line, folded, , code]) => {
    if (code === undefined) return htmlText(line);
    return folded ? '' : indent(indent(code));
  });
  return printable(text.join('\n'))
    .split('\n')
    .filter((line) => line.trim() !== '');
}

/** What GitHub would show of a finished step, beside its log. */
export function describeStep({ log, outputs, summary, artifacts, exitCode }: StepResult, summaryPath: string): string {
  const annotations = log.annotations.map(
    ({ severity, file, line, title = '', message }) =>
      `${`${severity}: ${describeProblem({ file, line, message: title })}`.trimEnd()}\n${indent(message)}`,
  );
  return [
    section(`Job summary (${summaryPath})`, summaryLines(summary)),
    section('Annotations', annotations),
    section(
      'Outputs',
      Object.entries(outputs).map(([name, value]) => `${name}: ${log.mask(value)}`),
    ),
    section(
      'Uploaded artifacts',
      artifacts.map(({ path, size }) => `${path} (${formatBytes(size)})`),
    ),
    `\nThe step ${exitCode === null ? 'was killed' : `exited with ${exitCode}`}.`,
  ].join('');
}
