import { messageOf } from '../errors.ts';
import { checkedText } from '../suite/scalars.ts';
import { compilePattern } from './compile.ts';

export const patternSchema = checkedText((source) => {
  try {
    compilePattern(source);
    return undefined;
  } catch (error) {
    return `is not a valid pattern: ${messageOf(error)}`;
  }
});
