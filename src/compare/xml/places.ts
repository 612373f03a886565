// A file repeats a few paths very often, so what follows from each is worked out once.
import { LIMITS } from '../../limits.ts';
import type { Step } from './paths.ts';

export interface Place<State> {
  readonly state: State;
  readonly below: Map<string, Place<State>>;
}

export class Places<State> {
  readonly root: Place<State>;
  readonly #next: (state: State, step: Step) => State;
  readonly #indices: ReadonlySet<number>;
  #room: number = LIMITS.xmlKnownPaths;

  /** `next` may only heed the indices that `paths` name. */
  constructor(root: State, paths: readonly string[], next: (state: State, step: Step) => State) {
    this.root = { state: root, below: new Map() };
    this.#next = next;
    this.#indices = new Set(paths.flatMap((path) => path.match(/(?<=\[)\d+/g) ?? []).map(Number));
  }

  enter(from: Place<State>, step: Step): Place<State> {
    const key = this.#indices.size > 0 && this.#indices.has(step.index) ? `${step.name}[${step.index}]` : step.name;
    const known = from.below.get(key);
    if (known) return known;
    const place = { state: this.#next(from.state, step), below: new Map() };
    if (this.#room-- > 0) from.below.set(key, place);
    return place;
  }
}
