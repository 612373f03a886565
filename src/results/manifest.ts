// accept.json: what `cli-test accept` may take from a failed attempt. Users keep it in zips, so it is a stored format.
import * as z from 'zod';

export const MANIFEST = 'accept.json';
export const MANIFEST_VERSION = 1;

const text = z.string();

/** Whether a path, written with `/`, stays below its start on every system. */
export const staysBelow = (path: string): boolean =>
  !/[\\\0]|^[a-z]:/i.test(path) && path.split('/').every((part) => !['', '.', '..'].includes(part));

const below = text.refine(staysBelow, 'must be a path that stays within the folder');

const entry = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('folder'), path: below }),
  z.object({ kind: z.literal('link'), path: below, to: below }),
  z.object({ kind: z.literal('file'), path: below, bytes: z.int().min(0), sha256: text, executable: z.boolean() }),
]);

const check = {
  /** What was checked, such as `stdout`. */
  subject: text,
  /** From 0, through `before`, `steps` and `after`. The checks beside `steps` come last. */
  step: z.int().min(0),
  /** The way from `expected` to the map that holds the check. */
  within: z.array(z.union([text, z.int().min(0)])),
  /** A digest of the check and of the commands up to it, as they were written. */
  written: text,
};

const baselineOffer = z.object({
  kind: z.literal('baseline'),
  ...check,
  /** From the workspace, if it lies within. It is only ever compared with what the local case file names. */
  baseline: text.optional(),
  /** A digest of the baseline that the run saw. Null if there was none. */
  replaces: text.nullable(),
  /** Where the entries start, from the manifest's folder. Absent for that folder itself. */
  folder: below.optional(),
  /** The entry that is the result. */
  result: below,
  entries: z.array(entry),
});

const equalsOffer = z.object({ kind: z.literal('equals'), ...check, text, sha256: text });

export const manifestSchema = z.object({
  version: z.literal(MANIFEST_VERSION),
  id: text,
  name: text,
  selector: text,
  /** The case's top-level file, then those that it needs. From the workspace. */
  files: z.array(text).min(1),
  offers: z.array(z.discriminatedUnion('kind', [baselineOffer, equalsOffer])),
  /** Without a subject, it is the whole case that is refused. */
  refusals: z.array(z.object({ subject: text.optional(), reason: text })),
  /** Failed checks that no new expectation can mend. */
  other_failures: z.int().min(0),
  unreached_checks: z.int().min(0),
});

export type Manifest = z.output<typeof manifestSchema>;
export type Offer = Manifest['offers'][number];
export type BaselineOffer = z.output<typeof baselineOffer>;
export type EqualsOffer = z.output<typeof equalsOffer>;
export type Entry = z.output<typeof entry>;

export const MANIFEST_FORMAT = {
  title: 'list of results to accept',
  version: MANIFEST_VERSION,
  schema: manifestSchema,
  cure: 'Download it again, or run the case again',
};
