// Whatever ends a case early is a Failure: thrown by a step, or given as the reason for aborting its signal.
import { InputError, messageOf, type Place } from '../errors.ts';
import type { Finding, Status } from '../results/types.ts';
import { formatSeconds } from '../text/format.ts';

export class Failure extends Error {
  readonly status: Status;
  readonly failures: readonly Finding[];

  constructor(status: Status, failures: readonly Finding[]) {
    super(failures[0]?.message);
    this.status = status;
    this.failures = failures;
  }

  static at(place: Place, status: Status, message: string): Failure {
    return new Failure(status, [{ file: place.file, line: place.line, message }]);
  }

  /** The same, with words before each failure's headline. */
  about(subject: string): Failure {
    return new Failure(
      this.status,
      this.failures.map((failure) => ({ ...failure, message: `${subject}: ${failure.message}` })),
    );
  }

  adding(evidence: string): Failure {
    return new Failure(
      this.status,
      this.failures.map((failure) => ({ ...failure, message: failure.message + evidence })),
    );
  }

  /** With likely causes under the first failure. */
  hinting(hints: readonly string[]): Failure {
    const [first, ...others] = this.failures;
    return first
      ? new Failure(this.status, [{ ...first, message: [first.message, ...hints].join('\n  ') }, ...others])
      : this;
  }

  /** A fault in preparing a case says nothing of the program under test. */
  asObstacle(): Failure {
    return this.status === 'cancelled' ? this : new Failure('error', this.failures);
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
}

export const timedOut = (place: Place) => (seconds: number) =>
  Failure.at(place, 'timeout', `stopped at its timeout of ${formatSeconds(seconds)}`);
