// Whatever ends a list of steps early is a Failure: thrown by a step, or given as the reason for aborting its signal.
import { InputError, messageOf, type Place } from '../errors.ts';
import type { Finding } from '../results/types.ts';
import { formatSeconds } from '../text/format.ts';

/** What was seen. The status that follows from it is decided in `verdict.ts`. */
export type FailureKind = 'failed' | 'timeout' | 'crashed' | 'error' | 'cancelled' | 'skipped';

export class Failure extends Error {
  readonly kind: FailureKind;
  readonly findings: readonly Finding[];
  /** Set where it does not lie with the steps that meet it. */
  readonly origin: 'preparation' | 'program' | undefined;

  constructor(kind: FailureKind, findings: readonly Finding[], origin?: Failure['origin']) {
    super(findings[0]?.message);
    this.kind = kind;
    this.findings = findings;
    this.origin = origin;
  }

  static at(place: Place, kind: FailureKind, message: string): Failure {
    return new Failure(kind, [{ file: place.file, line: place.line, message }]);
  }

  /** Anything unforeseen means that the case could not be run. */
  static from(error: unknown, place: Place): Failure {
    if (error instanceof Failure) return error;
    if (!(error instanceof InputError)) return Failure.at(place, 'error', messageOf(error));
    return new Failure(
      'error',
      error.problems.map((problem) => ({ ...place, ...problem })),
    );
  }

  /** The same, with words before each headline. */
  about(subject: string): Failure {
    return this.#reworded((message) => `${subject}: ${message}`);
  }

  withEvidence(evidence: string): Failure {
    return this.#reworded((message) => message + evidence);
  }

  /** With likely causes under the first finding. */
  withHints(hints: readonly string[]): Failure {
    return this.#reworded((message, index) => [message, ...(index === 0 ? hints : [])].join('\n  '));
  }

  withOrigin(origin: Failure['origin']): Failure {
    return new Failure(this.kind, this.findings, origin);
  }

  #reworded(change: (message: string, index: number) => string): Failure {
    const findings = this.findings.map((finding, index) => ({ ...finding, message: change(finding.message, index) }));
    return new Failure(this.kind, findings, this.origin);
  }
}

export const timedOut = (place: Place) => (seconds: number) =>
  Failure.at(place, 'timeout', `stopped at its timeout of ${formatSeconds(seconds)}`);

export const cancelled = (place: Place): Failure => Failure.at(place, 'cancelled', 'the run was cancelled');
