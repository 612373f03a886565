// Paths into JSON, as users write them and as reports show them.
import { LIMITS } from '../../limits.ts';
import { ANY_DEPTH, nameMatcher, type PathSyntax, type Segment } from '../tree/ignore.ts';
import type { Step } from './value.ts';

const PLAIN_KEY = /^[\p{L}\p{N}_@-][\p{L}\p{N}_@$-]*$/u;
const SEGMENT =
  /(\.\.)|\.?\[(?:(\d+|\*)|("(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u\p{AHex}{4})*")|'([^']*)')\]|(?:^|\.|(?<=\.\.))([^.[\]]+)/guy;

export function joinPath(parent: string, step: Step): string {
  if (typeof step === 'number') return `${parent}[${step}]`;
  if (!PLAIN_KEY.test(step)) return `${parent}[${JSON.stringify(step)}]`;
  return parent === '' ? step : `${parent}.${step}`;
}

function joinGeneralPath(parent: string, step: Step): string {
  return typeof step === 'number' ? `${parent}[*]` : joinPath(parent, step);
}

/** A path without its indices. It remembers those below it, as most recur with every item of a list. */
export class GeneralPath {
  readonly hasIndex: boolean;
  readonly #parent: GeneralPath | undefined;
  readonly #step: Step;
  /** Shared by all the paths of one root. */
  readonly #room: { paths: number };
  #text: string | undefined;
  #item: GeneralPath | undefined;
  #members: Map<string, GeneralPath> | undefined;

  constructor(parent?: GeneralPath, step: Step = '') {
    this.hasIndex = typeof step === 'number' || parent?.hasIndex === true;
    this.#parent = parent;
    this.#step = step;
    this.#room = parent ? parent.#room : { paths: 4 * LIMITS.numberPaths };
  }

  get text(): string {
    this.#text ??= this.#parent ? joinGeneralPath(this.#parent.text, this.#step) : '';
    return this.#text;
  }

  below(step: Step): GeneralPath {
    return (typeof step === 'number' ? this.#item : this.#members?.get(step)) ?? this.#add(step);
  }

  #add(step: Step): GeneralPath {
    const path = new GeneralPath(this, step);
    if (typeof step === 'number') this.#item = path;
    else if (this.#room.paths-- > 0) this.#members = (this.#members ?? new Map()).set(step, path);
    return path;
  }
}

function named(pattern: string): Segment<Step> {
  if (pattern === '**') return ANY_DEPTH;
  const matches = nameMatcher(pattern);
  return (step) => matches(String(step));
}

function segmentOf([, descent, index, doubleQuoted, singleQuoted, name = '']: RegExpExecArray): Segment<Step> {
  if (descent) return ANY_DEPTH;
  if (index) return (step) => index === '*' || step === Number(index);
  const key: unknown = doubleQuoted === undefined ? singleQuoted : JSON.parse(doubleQuoted);
  return key === undefined ? named(name) : (step) => step === key;
}

function parse(text: string): Segment<Step>[] | undefined {
  if (text.startsWith('/')) {
    const names = text.slice(1).split('/');
    return names.map((name) => named(name.replaceAll('~1', '/').replaceAll('~0', '~')));
  }
  const path = text.replace(/^\$(?=[.[]|$)/, '');
  const found = [...path.matchAll(SEGMENT)];
  return found.map(([whole]) => whole).join('') === path ? found.map(segmentOf) : undefined;
}

export const JSON_PATHS: PathSyntax<Step> = {
  parse,
  join: joinGeneralPath,
  examples: 'meta.time, items[*].id, **.stamp or ["a.b"]',
};

/** For one comparison, in which `ignore` joins the same few paths over and over. */
export function rememberingPaths(): PathSyntax<Step> {
  const known = new Map([['', new GeneralPath()]]);
  const join = (parent: string, step: Step) => {
    const path = known.get(parent)?.below(step);
    if (!path) return joinGeneralPath(parent, step);
    if (!known.has(path.text)) known.set(path.text, path);
    return path.text;
  };
  return { ...JSON_PATHS, join };
}
