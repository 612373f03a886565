export function firstDifference(a: ArrayLike<string>, b: ArrayLike<string>): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return index;
}
