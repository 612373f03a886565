// Follows the names in `fields` down a tree.
import type { NumberRule } from '../tally.ts';
import type { Tolerances } from '../tolerance.ts';
import { advanceAll, type PathSyntax, type Rest } from './ignore.ts';

/** What is left of each name at a place in the tree. */
export type FieldScope<Step> = readonly Rest<Step>[];

export class FieldPaths<Step> {
  readonly root: FieldScope<Step>;
  readonly #tolerances: Tolerances;

  /** A name that is no path matches nothing: in a folder, it may be meant for another type. */
  constructor(tolerances: Tolerances, syntax: PathSyntax<Step>) {
    this.#tolerances = tolerances;
    this.root = tolerances.names.flatMap((text) => {
      const segments = syntax.parse(text);
      return segments ? [{ text, segments }] : [];
    });
  }

  enter(scope: FieldScope<Step>, step: Step): FieldScope<Step> {
    return scope.length === 0 ? scope : advanceAll(scope, step);
  }

  /** For a number at that place. A name covers all that lies below it. */
  ruleAt(scope: FieldScope<Step>): NumberRule {
    if (scope.length === 0) return this.#tolerances.general;
    return this.#tolerances.ruleFor((name) =>
      scope.some(({ text, segments }) => text === name && segments.length === 0),
    );
  }
}
