import type { Place } from '../errors.ts';

export type Path = readonly PropertyKey[];

/** A validated value that knows where each of its parts was written, across imports and inheritance. */
export interface Located<Value> {
  readonly value: Value;
  /** The place of the part at `path`, or of its nearest ancestor that was written out. */
  at(...path: Path): Place;
}

export function within<Part>(parent: Located<unknown>, path: Path, value: Part): Located<Part> {
  return { value, at: (...rest) => parent.at(...path, ...rest) };
}
