// Annotations as lines of text, for editors and for a `run:` step of a workflow.
import { LIMITS } from '../limits.ts';
import { clip } from '../text/format.ts';
import { printable } from '../text/printable.ts';
import { type Annotations, forGitHub, SEVERITIES } from './annotations.ts';
import { safeForLog } from './log-text.ts';

/** Every annotation, as `file:line: error: message`. */
export function gccLines(annotations: Annotations): string[] {
  return SEVERITIES.flatMap((severity) =>
    (annotations[severity] ?? []).map(({ file, line = 1, title, message }) => {
      const place = file === undefined ? 'cli-test' : `${file}:${line}`;
      const text = clip(printable(title ? `${title}: ${message}` : message).trim(), LIMITS.gccMessageLength);
      const whole = printable(`${place}: ${severity === 'notice' ? 'note' : severity}: ${text}`);
      return safeForLog(whole.replace(/\s*[\n\u2028\u2029]\s*/g, ' '));
    }),
  );
}

function escaped(text: string, special: RegExp): string {
  return text.replace(special, (char) => encodeURIComponent(char));
}

/** The workflow commands that the action sends. */
export function githubLines(annotations: Annotations): string[] {
  return forGitHub(annotations).map(({ severity, message, title, file, line }) => {
    const properties = Object.entries({ title, file, line })
      .filter(([, value]) => value)
      .map(([key, value]) => `${key}=${escaped(printable(String(value)), /[%\n:,]/g)}`);
    return `::${severity}${properties.length > 0 ? ' ' : ''}${properties.join(',')}::${escaped(message, /[%\n]/g)}`;
  });
}
