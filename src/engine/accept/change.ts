import type { Case } from '../../suite/model.ts';

/** An expectation that can be replaced. */
export interface Change {
  /** The ids of the cases that want it. */
  readonly cases: readonly string[];
  /** Such as `rewrite golden/a.dat`. */
  readonly action: string;
  readonly details: readonly string[];
}

/** A result that is refused, or something to know about a case. */
export interface Remark {
  readonly id: string;
  /** What was checked. Absent for the whole case. */
  readonly subject?: string;
  readonly text: string;
}

export interface Remarks {
  readonly refusals: Remark[];
  readonly notes: Remark[];
}

/** A result, with the local case that it is of. */
export interface Wish {
  readonly testCase: Case;
  readonly subject: string;
  /** The zip or folder that it came in, for messages. */
  readonly from: string;
}

export const remarkOn = ({ testCase, subject }: Wish, text: string): Remark => ({ id: testCase.id, subject, text });

export const ALREADY_ACCEPTED = 'it is accepted already';
export const CHANGED_CHECK = 'the check or its command has changed since that run. Run the case again';
