import { Script } from 'node:vm';
import { codeOf } from '../errors.ts';

const CALL = new Script('call()');

/** Runs `call` on this thread, and throws `late` if it keeps it too long. No timer can end a loop that never yields. */
export function callWithin<Value>(seconds: number, late: Error, call: () => Value): Value {
  try {
    return CALL.runInNewContext({ call }, { timeout: Math.ceil(seconds * 1000) });
  } catch (error) {
    // That error is made in the script's context, where `instanceof Error` does not hold.
    throw codeOf(Object.assign(new Error(), error)) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? late : error;
  }
}
