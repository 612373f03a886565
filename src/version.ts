/** A test keeps this in step with package.json, which would otherwise be bundled whole. */
export const VERSION = '1.1.0';
