import type { Place, Problem } from '../errors.ts';
import type { Plugins } from '../plugins/registry.ts';
import type { Located } from '../schema/located.ts';
import type { MapTree } from '../schema/tree.ts';
import type { CaseSettings } from './schema.ts';
import type { Variables } from './variables.ts';

/** A top-level case file: what its cases and those of its imports share. */
export interface CaseFile {
  /** Absolute. */
  readonly path: string;
  readonly plugins: Plugins;
  /** A `setup` with only the `environment_variables` of all the files. */
  readonly environment: MapTree;
  /** For the setup and the teardown. */
  readonly variables: Variables;
  /** One for each file, an importer before its imports. */
  readonly parts: readonly {
    readonly directory: string;
    readonly setup: readonly MapTree[];
    readonly teardown: readonly MapTree[];
  }[];
}

/** The parts that hold run-time variables stay trees, and are resolved when their turn comes. */
export interface Case {
  /** Unique in the suite. */
  readonly id: string;
  /** Its id when only its own top-level file is loaded. */
  readonly selector: string;
  readonly name: string;
  /** Its place in a matrix: the id is `name~variant`. */
  readonly variant?: string;
  readonly tags: readonly string[];
  readonly place: Place;
  /** The absolute path of the folder of the file that it is written in. */
  readonly directory: string;
  readonly root: CaseFile;
  readonly variables: Variables;
  /** `at` knows the places of all its keys. */
  readonly spec: Located<CaseSettings>;
  readonly tree: MapTree;
  /** The ids of the cases that must pass first. */
  readonly dependencies: readonly string[];
  /** The absolute paths of its top-level file and of those that `depends_on` reaches from there. */
  readonly filesToLoad: readonly string[];
}

export interface Suite {
  readonly cases: readonly Case[];
  readonly warnings: readonly Problem[];
}
