// What goes into a comparison and what comes out. Results are stored in results.json, hence their spelling.
import type { Table } from '../table.ts';
import type { Transform } from '../transform/schema.ts';
import type { Recorder } from './recorder.ts';

/** What `rtol` is a share of. */
export type RelativeTo = 'value' | 'block' | 'column';

/** What is left out is as in the options around it. */
export interface FieldTolerance {
  readonly rtol?: number;
  readonly atol?: number;
  readonly relative_to?: RelativeTo;
}

export interface CompareOptions {
  /** By default the extension decides, and then the content. */
  readonly type?: string;
  readonly encoding?: string;
  /** From 1, inclusive. */
  readonly start_line?: number;
  readonly end_line?: number;
  readonly start_column?: number;
  readonly end_column?: number;
  readonly rtol?: number;
  readonly atol?: number;
  readonly relative_to?: RelativeTo;
  readonly block_start?: string;
  /** By names that are written as in the type's `ignore`. The first match wins. */
  readonly fields?: Readonly<Record<string, FieldTolerance>>;
  readonly exact_integers?: boolean;
  readonly data_filter?: string;
  readonly ignore?: readonly string[];
  readonly transform?: readonly Transform[];
  readonly strict_line_ends?: boolean;
  readonly compare_mode?: 'exact' | 'key-based';
  readonly key_field?: readonly string[];
  readonly unordered_columns?: boolean;
  readonly delimiter?: string;
  readonly quotechar?: string;
  readonly tables?: readonly string[];
  readonly table_regex?: readonly string[];
  readonly structure_only?: boolean;
  readonly expand_path?: boolean;
  readonly unordered_mesh?: boolean;
  readonly show_content_diff?: boolean;
  readonly error_analysis?: boolean;
  readonly similarity?: boolean;
  readonly max_differing?: number;
  readonly chunk_size?: number;
  /** The most threads that one comparison may use. */
  readonly num_threads?: number;
}

/** One of the two files. */
export interface Side {
  readonly path: string;
  /** For messages. */
  readonly name: string;
  /** The gzip file of which `path` is an unpacked copy. The files that it refers to lie beside this one. */
  readonly packedPath?: string;
}

export interface Pair {
  readonly baseline: Side;
  readonly actual: Side;
}

/** Tells the recorder what it finds. Recording no difference means "the same"; what it cannot compare, it throws. */
export type Comparer = (
  pair: Pair,
  options: CompareOptions,
  recorder: Recorder,
  types: Table<Format>,
  /** A folder that may be made for unpacked files. It is removed afterwards. */
  scratch: string,
) => void | Promise<void>;

/** A `type` of comparison. */
export interface Format {
  readonly extensions?: readonly string[];
  /** The keys of `CompareOptions` that it reads. */
  readonly options?: readonly string[];
  /** It may apply a tolerance though none is given. */
  readonly hasDefaultTolerance?: boolean;
  /**
   * Tells the format by a file's first 8 KB. With this, the extension alone does not select the type: it must also
   * recognise either file, and no option may ask for lines or bytes. A plugin may take its name or its extensions.
   */
  readonly recognises?: (head: Buffer) => boolean;
  /** It also takes the files that it recognises under any extension that no other type claims. */
  readonly anyName?: boolean;
  /** Whether it wants this file unpacked, should it be gzip. By default it does. */
  readonly unpacks?: (path: string) => boolean;
  /**
   * For an index: all the files that it refers to, at any depth, by their paths from `folder` or as absolute ones.
   * `folder` is the index's own, even where `path` is an unpacked copy.
   */
  readonly companions?: (path: string, folder: string) => readonly string[] | Promise<readonly string[]>;
  readonly compare: Comparer;
}

export interface Difference {
  /** Such as `line 3`, `row 2, column 4` or `/mesh/x[10]`. */
  readonly position: string;
  /** In the baseline; null where it has nothing. */
  readonly expected: string | null;
  readonly actual: string | null;
  /** Such as `content`, `missing`, `extra` or `shape`. */
  readonly diff_type: string;
}

/** Two numbers as they are shown, and their place. */
export interface PlacedNumbers {
  readonly position: string;
  readonly expected: string;
  readonly actual: string;
}

/** How the numbers of one dataset, column or file agree. A figure that is not finite is null. */
export interface NumberSummary {
  readonly name: string;
  readonly rtol: number;
  readonly atol: number;
  /** Absent for `value`. Relative errors are shares of the same. */
  readonly relative_to?: RelativeTo;
  readonly compared: number;
  readonly differing: number;
  /** Those of them that `exact_integers` left no tolerance. */
  readonly differing_integers?: number;
  /** The value that is furthest out of, or into, its tolerance. Absent if all are equal. */
  readonly worst?: PlacedNumbers & { readonly relative_error: number | null };
  /** Where the absolute error is largest. */
  readonly largest?: PlacedNumbers;
  readonly max_absolute_error: number | null;
  readonly max_relative_error: number | null;
  readonly mean_absolute_error?: number | null;
  readonly rms_error?: number | null;
  /** The worst error as a share of its tolerance. */
  readonly tolerance_used: number | null;
  /** Either would have let this set's values pass, with the other as it is. */
  readonly passing_rtol: number | null;
  readonly passing_atol: number | null;
  /** For each stretch of `step` values in order: the largest absolute error, and whether any value differs. */
  readonly plot?: { readonly step: number; readonly errors: readonly number[]; readonly differs: readonly boolean[] };
}

/** Either would do, with the other as it is. */
export interface PassingTolerance {
  /** The name in `fields` to set it for. */
  readonly field?: string;
  readonly rtol: number | null;
  readonly atol: number | null;
}

/** What the tolerance of a pass let through unchecked. */
export interface BlindSpots {
  /** The first of the fields whose values in the baseline all lie within `atol`. */
  readonly fields: readonly { readonly name: string; readonly largest: number; readonly atol: number }[];
  readonly field_count: number;
  /** One of the whole numbers that differ within the tolerance. */
  readonly whole_number?: PlacedNumbers;
  readonly whole_number_count: number;
  /** One change that passed only because `rtol` is a share of a far larger number. */
  readonly dwarfed?: PlacedNumbers & { readonly scale: number };
}

/** How the pixels of two images agree, where some are not equal. Errors are in levels, of which a channel has 255. */
export interface ImageSummary {
  /** Within a folder, the file. */
  readonly name: string;
  readonly pixels: number;
  /** By more than `atol`. */
  readonly differing: number;
  readonly atol: number;
  readonly max_differing: number;
  readonly largest_error: number;
  /** Only if the images differ. Either would have let them pass, with the other as it is. */
  readonly passing?: { readonly atol: number; readonly max_differing: number };
  /** Where they differ, in base64. */
  readonly picture_png?: string;
}

/** A piece of a unified diff. Each line starts with a space, `-` for the baseline or `+` for the actual file. */
export interface Hunk {
  /** Within a folder, the file that it belongs to. */
  readonly file?: string;
  readonly baseline_start: number;
  readonly actual_start: number;
  readonly lines: readonly string[];
}

/** Listings are cut short; counts never are. */
export interface Comparison {
  readonly type: string;
  readonly baseline: string;
  readonly actual: string;
  readonly identical: boolean;
  readonly difference_count: number;
  /** `source` marks those that `numbers` or `hunks` already tell of. */
  readonly differences: readonly (Difference & { readonly source?: 'numbers' | 'hunks' })[];
  /** The worst first; none whose values are all equal. */
  readonly numbers: readonly NumberSummary[];
  /** Sets of numbers that differ but are not in `numbers`. */
  readonly unlisted_numbers: number;
  /** With all of these, the whole comparison would pass. Absent if no tolerance would do that. */
  readonly would_pass_with?: readonly PassingTolerance[];
  readonly blind_spots?: BlindSpots;
  readonly hunks: readonly Hunk[];
  /** Those that differ come first. */
  readonly images?: readonly ImageSummary[];
  /** The baseline's first line that differs, where it has lines. */
  readonly baseline_line?: number;
  /** Where a text's numbers differ and its length does too: the actual file's lines less the baseline's. */
  readonly extra_lines?: number;
  readonly similarity: number | null;
  readonly warnings: readonly string[];
  /** Shown as warnings, but `strict` fails no case for them. */
  readonly advice?: readonly string[];
}
