// Debian's VTK is too old to write the table of faces of VTK 9.4, so these files are laid out here.
import { expect, test } from 'vitest';
import { compareContents } from '../../support/compare.ts';

const digits = (text) => text.split(' ').map((word) => [...word].map(Number));
const ends = (lists) => lists.map((_, at) => lists.slice(0, at + 1).flat().length);

/** Two tetrahedra that share the face 012, between a triangle and a line. */
const FACES = digits('012 013 123 203 014 124 204');
const OF_CELLS = [[], [0, 1, 2, 3], [0, 4, 5, 6], []];
const CORNERS = digits('012 0123 0124 34');

function grid(faceArrays) {
  const arrays = { connectivity: CORNERS, offsets: ends(CORNERS), types: [5, 42, 42, 3], ...faceArrays };
  const cells = Object.entries(arrays).map(
    ([name, values]) => `<DataArray type="Int64" Name="${name}" format="ascii">${values.flat(9).join(' ')}</DataArray>`,
  );
  return `<VTKFile type="UnstructuredGrid"><UnstructuredGrid><Piece NumberOfPoints="5" NumberOfCells="4">
    <Points><DataArray type="Float64" NumberOfComponents="3" format="ascii">0 0 0 1 0 0 0 1 0 0 0 1 0 0 -1</DataArray></Points>
    <Cells>${cells.join('\n')}</Cells></Piece></UnstructuredGrid></VTKFile>`;
}

const table = (faces, ofCells) => ({
  face_connectivity: faces,
  face_offsets: ends(faces),
  polyhedron_to_faces: ofCells,
  polyhedron_offsets: ends(ofCells),
});

const STREAM = {
  faces: [OF_CELLS[1], OF_CELLS[2]].map((numbers) => [4, numbers.map((face) => [3, FACES[face]])]),
  faceoffsets: [-1, 17, 34, -1],
};
const TABLES = {
  shared: [FACES, OF_CELLS],
  'in turn': [OF_CELLS.flat().map((face) => FACES[face]), [[], [0, 1, 2, 3], [4, 5, 6, 7], []]],
  backwards: [FACES.toReversed(), OF_CELLS.map((numbers) => numbers.map((face) => 6 - face))],
};

const compare = (baseline, actual, options = {}) => compareContents('vtu', grid(baseline), grid(actual), options);

test.each(Object.entries(TABLES))(
  'a table of faces, %s, is the mesh of the older layout',
  async (_, [faces, ofCells]) => {
    for (const options of [{}, { unordered_mesh: true }]) {
      expect(await compare(STREAM, table(faces, ofCells), options)).toMatchObject({ identical: true, warnings: [] });
      for (const [at, face] of faces.entries()) {
        const turned = faces.with(at, face.toReversed());
        expect((await compare(STREAM, table(turned, ofCells), options)).identical).toBe(false);
      }
    }
  },
);

test('a table beside the older layout is compared too', async () => {
  const both = (faces) => ({ ...STREAM, ...table(faces, OF_CELLS) });
  expect((await compare(both(FACES), both(FACES.toReversed()))).identical).toBe(false);
});

test.each([
  [table(FACES, OF_CELLS.with(2, [0, 4, 5, 7])), 'has 7 faces, but a polyhedron uses face 7'],
  [table(FACES, OF_CELLS.with(3, [0])), 'has faces for a cell that is no polyhedron'],
  [table(FACES, OF_CELLS.with(2, [])), 'has a polyhedron whose faces do not agree with its points'],
  [table(FACES.with(1, [0, 1, 4]), OF_CELLS), 'has a polyhedron whose faces do not agree with its points'],
  [{ face_connectivity: FACES }, 'has cells, but no "face_offsets"'],
])('a damaged table is an error that names the file (%#)', async (damaged, fault) => {
  await expect(compare(STREAM, damaged)).rejects.toThrow(`actual ${fault}`);
});
