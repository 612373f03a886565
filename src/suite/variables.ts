// Replaces {name} where the name is known, and nothing else.
import { LIMITS } from '../limits.ts';
import { splitCommand } from '../process/words.ts';
import { STAND_IN } from '../schema/scalars.ts';
import { type MapTree, mapAt, textAt } from '../schema/tree.ts';
import { formatCount } from '../text/format.ts';

export interface Variables {
  /** From the case file. Their values may name other variables. */
  readonly written: ReadonlyMap<string, string>;
  /** From `--var`. They win, and are taken as they are. */
  readonly given: ReadonlyMap<string, string>;
}

/** Values that the run supplies: paths, the environment and the like. May throw for one that should exist. */
type Supplied = (name: string) => string | undefined;

const NAME = String.raw`[\p{L}\p{N}_]+(?:\.[\p{L}\p{N}_]+)?`;
const PLACEHOLDER = new RegExp(String.raw`\{\{(${NAME})\}\}|\{(${NAME})\}`, 'gu');

/** No digit at the start, so that `\d{2}` is never taken for one. */
export const PLUGIN_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;

const RUN_TIME_NAME = /^(workspace|case_dir|output_dir|setup_dir|collect_dir|cores|port|port\..+|env\..+)$/;

/** For checks before the run. With `anyName`, every name that a plugin could supply has a stand-in too. */
export function standInsWith(captured: readonly string[], anyName = false): Supplied {
  return (name) =>
    RUN_TIME_NAME.test(name) || captured.includes(name) || (anyName && PLUGIN_NAME.test(name)) ? STAND_IN : undefined;
}

export function variablesOf(tree: MapTree, given: Variables['given']): Variables {
  const written = mapAt(tree, 'variables');
  return { given, written: new Map([...written.entries.keys()].map((name) => [name, textAt(written, name) ?? ''])) };
}

/** Writes text so that no part of it is replaced. */
export function escapeVariables(text: string, variables: Variables | undefined): string {
  const isKnown = (name: string) =>
    RUN_TIME_NAME.test(name) || variables?.given.has(name) || variables?.written.has(name);
  return text.replace(new RegExp(String.raw`\{(${NAME})\}`, 'gu'), (whole, name: string) =>
    isKnown(name) ? `{${whole}}` : whole,
  );
}

export class Scope {
  readonly #variables: Variables;
  readonly #supplied: Supplied;
  readonly #expanded = new Map<string, string>();
  readonly #expanding = new Set<string>();

  constructor(variables: Variables, supplied: Supplied) {
    this.#variables = variables;
    this.#supplied = supplied;
  }

  readonly expand = (text: string): string => {
    if (!text.includes('{')) return text;
    let added = 0;
    return text.replace(PLACEHOLDER, (whole, escaped: string | undefined, name: string) => {
      if (escaped !== undefined) return this.#isKnown(escaped) ? `{${escaped}}` : whole;
      const value = this.lookUp(name) ?? whole;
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
    const shielded = new Scope(this.#variables, (name) => {
      const value = this.#supplied(name);
      return value === undefined ? undefined : `\0${values.push(value) - 1}\0`;
    });
    return splitCommand(shielded.expand(command)).map((word) =>
      word.replace(/\0(\d+)\0/g, (whole, index: string) => values[Number(index)] ?? whole),
    );
  }

  /** The names of the user's own variables. */
  names(): string[] {
    return [...this.#variables.written.keys(), ...this.#variables.given.keys()];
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

  #isKnown(name: string): boolean {
    return RUN_TIME_NAME.test(name) || this.lookUp(name) !== undefined;
  }
}
