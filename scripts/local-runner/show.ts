import { describeProblem } from '../../src/errors.ts';
import { formatBytes, indent } from '../../src/text/format.ts';
import type { StepResult } from './step.ts';

function section(title: string, items: readonly string[]): string {
  return `\n${title}\n${indent(items.join('\n') || 'none')}\n`;
}

/** The summary's HTML as a terminal can show it. */
function summaryLines(summary: string): string[] {
  const text = summary
    .replace(/<details>.*?<\/details>/gs, '')
    .replace(/<\/t[dh]><t[dh]>/g, ' | ')
    .replace(/<pre>|&#10;/g, '\n    ')
    .replace(/<[^>]*>/g, '')
    .replace(
      /&(lt|gt|quot|amp);/g,
      (entity, name: string) => ({ lt: '<', gt: '>', quot: '"', amp: '&' })[name] ?? entity,
    );
  return text.split('\n').filter((line) => line.trim() !== '');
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
