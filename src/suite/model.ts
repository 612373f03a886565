import type { Place, Problem } from '../errors.ts';
import type { Located } from './located.ts';
import type { CaseSpec } from './schema.ts';
import type { MapTree } from './tree.ts';
import type { Variables } from './variables.ts';

/** A top-level case file: what its cases and those of its imports share. */
export interface CaseFile {
  /** Absolute. */
  readonly path: string;
  readonly setup: MapTree;
}

/** The parts that hold run-time variables stay trees, and are resolved when their turn comes. */
export interface Case {
  /** Unique in the suite. */
  readonly id: string;
  /** Its id when only its own top-level file is loaded. */
  readonly selector: string;
  readonly name: string;
  readonly tags: readonly string[];
  readonly place: Place;
  /** The absolute path of the folder of the file that it is written in. */
  readonly directory: string;
  readonly root: CaseFile;
  readonly variables: Variables;
  /** Read with stand-ins for the run-time variables. */
  readonly spec: Located<CaseSpec>;
  readonly tree: MapTree;
}

export interface Suite {
  readonly cases: readonly Case[];
  readonly warnings: readonly Problem[];
}
