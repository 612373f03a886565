/** For JavaScript's expressions, also with the `u` flag. Node 20 has no `RegExp.escape`. */
export const escapeRegExp = (text: string): string => text.replace(/[\\.*+?()[\]{}|^$]/g, '\\$&');
