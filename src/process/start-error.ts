/** A command could not be started. The message says why, and the cure. */
export class StartError extends Error {
  override readonly name = 'StartError';

  constructor(program: string, reason: string) {
    super(`Cannot start ${JSON.stringify(program)}: ${reason}`);
  }
}
