// `unordered_mesh`: pairs the cells and points of two meshes, and gives their arrays in the order of the pairs.
import { sum } from '../../../collections.ts';
import { LIMITS } from '../../../limits.ts';
import { formatCount } from '../../../text/format.ts';
import type { Recorder } from '../../recorder.ts';
import type { NumberRule } from '../../tally.ts';
import { allocate, bytesOf, type Column, load, RUN_LENGTH, zeros } from '../column.ts';
import { type Both, both, type Columns, isGhosts, isOnCells, isOnPoints, type Mesh } from '../mesh.ts';
import { withoutPartition } from '../pieces.ts';
import { copyFinder } from './copies.ts';
import { Likeness, type RuleOf } from './likeness.ts';
import { matchCells, NONE } from './match.ts';
import { PointClasses } from './point-classes.ts';
import { Topology } from './topology.ts';

interface PairingSetting {
  /** Of the mesh in the tree. */
  readonly prefix: string;
  readonly files: Both<string>;
  readonly ruleOf: RuleOf;
  readonly pointsRule: NumberRule;
  readonly recorder: Recorder;
  /** The pairs of earlier meshes, which stay in memory. */
  readonly held: { pairs: number };
}

const CELL_PATHS = ['Cells/types', 'Cells/sizes', 'Cells/connectivity', 'Cells/face_sizes'];

function picked(column: Column, rows: Int32Array): Column {
  const { type, components } = column;
  function* runs() {
    const all = load(column);
    for (let first = 0; first < rows.length; first += RUN_LENGTH) {
      const some = rows.subarray(first, first + RUN_LENGTH);
      const run = allocate(type, some.length * components);
      if (Array.isArray(all) || Array.isArray(run)) {
        if (Array.isArray(all)) yield [...some].flatMap((row) => all.slice(row * components, (row + 1) * components));
        continue;
      }
      const [from, to, width] = [bytesOf(all), bytesOf(run), all.BYTES_PER_ELEMENT * components];
      for (let at = 0; at < to.length; at += width) {
        const start = (some[at / width] ?? 0) * width;
        for (let byte = 0; byte < width; byte++) to[at + byte] = from[start + byte] ?? 0;
      }
      yield run;
    }
  }
  return { ...column, rows: rows.length, rowInFile: (row) => rows[row] ?? row, runs };
}

function refuseUnfit(columns: Columns, file: string, held: number): void {
  const values = sum([...columns.values()].map(({ rows, components }) => rows * components));
  if (values + held > LIMITS.vtkUnorderedValues) {
    const limit = formatCount(LIMITS.vtkUnorderedValues);
    throw new Error(`${file} holds over ${limit} values, the limit of \`unordered_mesh\`. Compare it in its own order`);
  }
  const odd = [...columns.keys()].find((path) => path.startsWith('Cells/') && !CELL_PATHS.includes(path));
  if (odd) throw new Error(`${file} describes its cells with ${odd}, which \`unordered_mesh\` cannot read`);
  if ((columns.get('Points')?.components ?? 3) !== 3) throw new Error(`${file} has points without 3 coordinates`);
}

/** Records the cells that have no partner, or are joined to their neighbours in another way. */
function pairRows(meshes: Both<Topology>, likeness: Likeness, { prefix, recorder }: PairingSetting) {
  const [b, a] = meshes;
  const partners = matchCells(meshes, likeness, recorder.progress);
  const report = (cellB: number, cellA: number, diff_type: string, more = '') => {
    const [inB, inA] = [cellB === NONE ? null : b.describe(cellB), cellA === NONE ? null : a.describe(cellA)];
    const position = `/${prefix}${(inB ?? inA)?.position}`;
    recorder.differ({ position, expected: inB?.words ?? null, actual: inA && inA.words + more, diff_type });
  };
  const classes = new PointClasses(meshes);
  const isTaken = new Uint8Array(a.centres.length / 3);
  const firstPartners = new Int32Array(b.pointCount).fill(NONE);
  // A point on the border of pieces has a partner in each.
  const furtherPairs = new Set<number>();
  const pairPoints = (point: number, partner: number) => {
    if (firstPartners[point] === NONE) firstPartners[point] = partner;
    else if (firstPartners[point] !== partner) furtherPairs.add(point * a.pointCount + partner);
    return classes.join(point, partner);
  };
  for (const cell of b.owned) {
    const other = partners[cell] ?? NONE;
    if (other === NONE) continue;
    isTaken[other] = 1;
    const corners = a.cornersOf(other);
    let odd = NONE;
    b.cornersOf(cell).forEach((point, index) => {
      if (!pairPoints(point, corners[index] ?? 0)) odd = corners[index] ?? 0;
    });
    if (odd !== NONE) report(cell, other, 'connectivity', `, which shares point ${odd} with other cells`);
  }
  const findCopy = copyFinder(meshes, likeness, classes);
  const pairsAsCopy = (side: 0 | 1, cell: number) => {
    const pair = findCopy(side, cell);
    return pair !== undefined && pairPoints(...pair);
  };
  for (const cell of b.owned) if (partners[cell] === NONE && !pairsAsCopy(0, cell)) report(cell, NONE, 'missing');
  for (const cell of a.owned) if (!isTaken[cell] && !pairsAsCopy(1, cell)) report(NONE, cell, 'extra');

  const cells = b.owned.filter((cell) => cell < b.cellCount && partners[cell] !== NONE);
  const points = firstPartners.map((_, point) => point).filter((point) => firstPartners[point] !== NONE);
  const withFurther = (first: Int32Array, pick: (pair: number) => number) => {
    const rows = new Int32Array(first.length + furtherPairs.size);
    rows.set(first);
    rows.set([...furtherPairs].map(pick), first.length);
    return rows;
  };
  const pointRows: Both<Int32Array> = [
    withFurther(points, (pair) => Math.floor(pair / a.pointCount)),
    withFurther(
      points.map((point) => firstPartners[point] ?? 0),
      (pair) => pair % a.pointCount,
    ),
  ];
  const cellRows: Both<Int32Array> = [cells, cells.map((cell) => partners[cell] ?? 0)];
  return { pointRows, cellRows };
}

/** A function of its own, so that the arrays that `inPairs` gives do not keep all this in memory. */
function findPairs(meshes: Both<Mesh>, columns: Both<Columns>, setting: PairingSetting) {
  const topologies = both(meshes, (mesh, side) => new Topology(mesh, columns[side]));
  both(topologies, ({ owned, pointCount }, side) => {
    if (owned.length === 0 && pointCount > 0) throw new Error(`${setting.files[side]} holds nothing but ghosts`);
  });
  const likeness = new Likeness(topologies, columns, setting.ruleOf, setting.pointsRule);
  return pairRows(topologies, likeness, setting);
}

/** `columns` are in the order of the files. */
export function inPairs(meshes: Both<Mesh>, columns: Both<Columns>, setting: PairingSetting): Both<Columns> {
  both(columns, (own, side) => refuseUnfit(own, setting.files[side], setting.held.pairs));
  const { pointRows, cellRows } = findPairs(meshes, columns, setting);
  setting.held.pairs += pointRows[0].length + cellRows[0].length;
  const ghosts = columns.flatMap((own) => [...own.keys()].filter(isGhosts));
  return both(columns, (own, side) => {
    const paired: Columns = new Map();
    for (const path of new Set([...own.keys(), ...ghosts])) {
      if (!isOnPoints(path) && !isOnCells(path)) continue;
      const rows = (isOnCells(path) ? cellRows : pointRows)[side];
      const column = own.get(path);
      const inOrder = column
        ? picked(column, rows)
        : { ...zeros(rows.length), rowInFile: (row: number) => rows[row] ?? row };
      paired.set(path, isGhosts(path) ? withoutPartition(inOrder) : inOrder);
    }
    return paired;
  });
}
