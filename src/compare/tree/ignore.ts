// Follows `ignore` paths down a tree. How a path is written is up to each format.
import { InputError } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { nearest } from '../../text/nearest.ts';

export const ANY_DEPTH = 'any depth';
export type Segment<Step> = ((step: Step) => boolean) | typeof ANY_DEPTH;

export interface PathSyntax<Step> {
  /** Undefined if the text is no path. */
  parse(text: string): Segment<Step>[] | undefined;
  /** The path that a user would write for a step below `parent`. */
  join(parent: string, step: Step): string;
  readonly examples: string;
}

/** What is left of a path after the steps taken so far. */
export interface Rest<Step> {
  readonly text: string;
  readonly segments: readonly Segment<Step>[];
}

/** A place in the tree that is not ignored. */
export interface Scope<Step> {
  readonly path: string;
  readonly rests: readonly Rest<Step>[];
}

/** Matches a name in which `*` stands for any characters. */
export function nameMatcher(pattern: string): (name: string) => boolean {
  const [first = '', ...middle] = pattern.split('*');
  const last = middle.pop();
  if (last === undefined) return (name) => name === pattern;
  return (name) => {
    let end = first.length;
    for (const part of middle) {
      const at = name.indexOf(part, end);
      if (at < 0) return false;
      end = at + part.length;
    }
    return name.startsWith(first) && name.endsWith(last) && end <= name.length - last.length;
  };
}

function advance<Step>(segments: readonly Segment<Step>[], step: Step): (readonly Segment<Step>[])[] {
  const [first] = segments;
  if (first === undefined) return [[]];
  if (first === ANY_DEPTH) return [segments, ...advance(segments.slice(1), step)];
  return first(step) ? [segments.slice(1)] : [];
}

/** Whether a path is complete, or still looks for the same step at any depth. */
function staysAt<Step>(segments: readonly Segment<Step>[], step: Step): boolean {
  if (segments.length === 0) return true;
  const sought = segments[1];
  return segments[0] === ANY_DEPTH && typeof sought === 'function' && !sought(step);
}

/** Gives `before` itself where the step changes nothing, as most do. */
export function advanceAll<Step>(before: readonly Rest<Step>[], step: Step): readonly Rest<Step>[] {
  if (before.every(({ segments }) => staysAt(segments, step))) return before;
  const rests: Rest<Step>[] = [];
  for (const { text, segments: left } of before) {
    for (const segments of advance(left, step)) {
      if (!rests.some((rest) => rest.text === text && rest.segments.length === segments.length))
        rests.push({ text, segments });
    }
  }
  return rests;
}

export class IgnorePaths<Step> {
  readonly root: Scope<Step>;
  readonly #syntax: PathSyntax<Step>;
  readonly #unmatched: Set<string>;
  readonly #seen = new Set<string>();

  constructor(texts: readonly string[] = [], syntax: PathSyntax<Step>) {
    const rests = texts.map((text) => {
      const segments = syntax.parse(text);
      if (segments?.some((segment) => segment !== ANY_DEPTH)) return { text, segments };
      const fault = segments ? 'leaves nothing to compare' : 'is no path';
      throw new InputError(`\`ignore\`: "${text}" ${fault}. Write paths such as ${syntax.examples}`);
    });
    this.root = { path: '', rests };
    this.#syntax = syntax;
    this.#unmatched = new Set(texts);
  }

  /** Undefined if the step leads to something that is ignored, or starts from there. */
  enter(scope: Scope<Step> | undefined, step: Step): Scope<Step> | undefined {
    if (!scope || this.root.rests.length === 0) return scope;
    const rests = advanceAll(scope.rests, step);
    const isCollecting = this.#unmatched.size > 0 && this.#seen.size < LIMITS.suggestedPaths;
    if (rests === scope.rests && !isCollecting) return scope;
    const path = isCollecting ? this.#syntax.join(scope.path, step) : '';
    if (isCollecting) this.#seen.add(path);
    if (rests === scope.rests) return { path, rests };
    const complete = rests.filter(({ segments }) => segments.length === 0);
    for (const { text } of complete) this.#unmatched.delete(text);
    return complete.length > 0 ? undefined : { path, rests };
  }

  /** Once both files are read. */
  warnings(): string[] {
    return [...this.#unmatched].map((text) => {
      const near = nearest(text, this.#seen, 3);
      return `\`ignore\`: "${text}" matches nothing that is compared${near.length > 0 ? `. The nearest paths: ${near.join(', ')}` : ''}`;
    });
  }
}
