// Replaces {name} where the name is known, and nothing else.

import { LIMITS } from '../limits.ts';
import { variableOf } from '../process/environment.ts';
import type { Environment } from '../process/launcher.ts';
import { splitCommand } from '../process/words.ts';
import { type MapTree, mapAt, textAt } from '../schema/tree.ts';
import { formatCount } from '../text/format.ts';

export interface Variables {
  /** From the case file. Their values may name other variables. */
  readonly written: ReadonlyMap<string, string>;
  /** From `--var`. They win, and are taken as they are. */
  readonly given: ReadonlyMap<string, string>;
  /** The paths and names of a variant's input files. Like the run's own values, they are never syntax. */
  readonly files?: ReadonlyMap<string, string>;
}

/** Values that the run supplies: paths, the environment and the like. May throw for one that should exist. */
export type Supplied = (name: string) => string | undefined;

const NAME = String.raw`[\p{L}\p{N}_]+(?:\.[\p{L}\p{N}_]+)?`;
const WITH_DEFAULT = String.raw`env\.[\p{L}\p{N}_]+:-(?:[^{}]|\{${NAME}\})*`;

/** The source of a pattern for a name in braces, with the name as its one group. */
export const IN_BRACES = String.raw`\{(${NAME}|${WITH_DEFAULT})\}`;

let placeholderPattern: RegExp | undefined;
/** Its classes of letters take a millisecond to build. */
const placeholder = (): RegExp => (placeholderPattern ??= new RegExp(String.raw`\{${IN_BRACES}\}|${IN_BRACES}`, 'gu'));

/** No digit at the start, so that `\d{2}` is never taken for one. */
export const PLUGIN_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;

/** Where two name the same folder, the first is the better name for it. */
export const BUILT_IN_PATHS = ['output_dir', 'setup_dir', 'collect_dir', 'workspace', 'case_dir'];

export const isBuiltIn = (name: string): boolean =>
  BUILT_IN_PATHS.includes(name) || /^(cores|port|port\..+|env\..+)$/s.test(name);

/** The names in braces that a text holds. */
export const placeholdersIn = (text: string): string[] =>
  text.includes('{') ? [...text.matchAll(placeholder())].flatMap(([, , name]) => name ?? []) : [];

/** Tells whether a text waits for a value from the run. With `anyName`, a plugin may supply any name. */
export function awaitsRun(captured: readonly string[], anyName: boolean): (text: string) => boolean {
  return (text) =>
    placeholdersIn(text).some(
      (name) => isBuiltIn(name) || captured.includes(name) || (anyName && PLUGIN_NAME.test(name)),
    );
}

export function variablesOf(tree: MapTree, given: Variables['given']): Variables {
  const written = mapAt(tree, 'variables');
  return { given, written: new Map([...written.entries.keys()].map((name) => [name, textAt(written, name) ?? ''])) };
}

export class Scope {
  readonly #variables: Variables;
  readonly #supplied: Supplied;
  readonly #expanded = new Map<string, string>();
  readonly #expanding = new Set<string>();

  constructor(variables: Variables, supplied: Supplied = () => undefined) {
    this.#variables = variables;
    this.#supplied = (name) => variables.files?.get(name) ?? supplied(name);
  }

  /** In a pattern, a built-in path matches only itself, whatever characters it has. */
  readonly expand = (text: string, isPattern = false): string => {
    if (!text.includes('{')) return text;
    if (isPattern) {
      const literal = (name: string, value: string) =>
        BUILT_IN_PATHS.includes(name) || this.#variables.files?.has(name)
          ? value.replace(/[\\.*+?()[\]{}|^$#\s]/g, '\\$&')
          : value;
      return this.#with(literal).expand(text);
    }
    let added = 0;
    return text.replace(placeholder(), (whole, escaped: string | undefined, name: string, at: number) => {
      if (escaped !== undefined) return this.#isKnown(escaped) ? `{${escaped}}` : whole;
      // That is a shell's variable.
      if (text[at - 1] === '$' && isBuiltIn(name) && !this.names().includes(name)) return whole;
      // A default may hold variables of its own.
      const value = this.lookUp(this.expand(name)) ?? whole;
      added += value.length;
      if (added > LIMITS.expandedCharacters) {
        throw new Error(
          `variables expand to more than ${formatCount(LIMITS.expandedCharacters)} characters. Put such data in a file`,
        );
      }
      return value;
    });
  };

  /**
   * Splits a command into words. A user's variable may hold several, as in cli-test-framework, but a
   * supplied value stays inside its word, whatever spaces, quotes or backslashes it has.
   */
  words(command: string): string[] {
    const values: string[] = [];
    const restore = (word: string) =>
      word.replace(/\0(\d+)\0/g, (whole, index: string) => values[Number(index)] ?? whole);
    const shielded = this.#with((_, value) => `\0${values.push(restore(value)) - 1}\0`);
    return splitCommand(shielded.expand(command)).map(restore);
  }

  /** The names of the user's own variables. */
  names(): string[] {
    const { written, given, files = new Map() } = this.#variables;
    return [...written.keys(), ...given.keys(), ...files.keys()];
  }

  lookUp(name: string): string | undefined {
    const { given, written } = this.#variables;
    const known = given.get(name) ?? this.#expanded.get(name);
    if (known !== undefined) return known;
    const template = written.get(name);
    // Inside its own value a name means the supplied variable, if any, so `output_dir: "{output_dir}/x"` works.
    if (template === undefined || this.#expanding.has(name)) return this.#supplied(name);
    this.#expanding.add(name);
    try {
      const value = this.expand(template);
      this.#expanded.set(name, value);
      return value;
    } finally {
      this.#expanding.delete(name);
    }
  }

  /** The same variables, with a change to each value that the run supplies. */
  #with(change: (name: string, value: string) => string): Scope {
    return new Scope({ ...this.#variables, files: undefined }, (name) => {
      const value = this.#supplied(name);
      return value === undefined ? undefined : change(name, value);
    });
  }

  #isKnown(name: string): boolean {
    return isBuiltIn(name) || this.lookUp(name) !== undefined;
  }
}

/** The paths of the files that a variant was made for. */
export function inputFilesOf({ files = new Map() }: Variables): string[] {
  return [...files].flatMap(([name, path]) => (files.has(`${name}.stem`) ? path : []));
}

/** For a name such as `env.HOME` or `env.CC:-gcc`. Throws if the variable is unset, and there is no default. */
export function fromEnvironment(name: string, environment: Environment): string {
  const [, wanted = '', fallback] = /^env\.(.*?)(?::-(.*))?$/s.exec(name) ?? [];
  const found = variableOf(environment, wanted, process.platform);
  const value = fallback === undefined ? found : found || fallback;
  if (value !== undefined) return value;
  throw new Error(
    `{${name}} is used, but ${wanted} is not set in the environment. Set it, give a default as in {${name}:-text}, or write {{${name}}} for the text itself`,
  );
}
