import { messageOf } from '../errors.ts';
import { checkedText } from '../schema/scalars.ts';
import { compileCapturing, compilePattern } from './compile.ts';

/** `faultOf` judges a pattern that compiles. */
export function compiledBy(compile: (source: string) => unknown, faultOf?: (source: string) => string | undefined) {
  return checkedText((source) => {
    try {
      compile(source);
      return faultOf?.(source);
    } catch (error) {
      return `is not a valid pattern: ${messageOf(error)}`;
    }
  }).meta({ typeName: 'pattern' });
}

export const patternSchema = compiledBy(compilePattern);

/** For a pattern whose groups or number of matches count. */
export const capturingPatternSchema = compiledBy(compileCapturing);
