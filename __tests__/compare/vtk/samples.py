"""Writes files with VTK and meshio into the current folder. The files in one folder of same/ hold the same data."""
import itertools
import os

import meshio
import numpy as np
from vtkmodules import vtkCommonDataModel as model, vtkIOLegacy as legacy, vtkIOParallelXML as parallel, vtkIOXML as xml
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonCore import vtkBitArray, vtkIdList, vtkPoints, vtkStringArray
from vtkmodules.vtkFiltersParallel import vtkExtractUnstructuredGridPiece
from vtkmodules.vtkImagingCore import vtkRTAnalyticSource

random = np.random.default_rng(1)


def at(path):
    os.makedirs(os.path.dirname(path), exist_ok=True)
    return path


def write(writer, path, data=None, source=None, **settings):
    writer.SetInputConnection(source.GetOutputPort()) if source else writer.SetInputData(data)
    writer.SetFileName(at(path))
    for name, value in settings.items():
        getattr(writer, "Set" + name)(value)
    assert writer.Write()


def add(holder, name, values):
    array = numpy_to_vtk(values, deep=True)
    array.SetName(name)
    holder.AddArray(array)
    return array


def points_of(values):
    points = vtkPoints()
    points.SetData(numpy_to_vtk(np.array(values), deep=True))
    return points


def every_encoding(name, data, kind, extension):
    """Values are multiples of 1/8, which legacy ASCII prints in full."""
    writer = getattr(xml, f"vtkXML{kind}Writer")
    write(writer(), f"same/{name}/ascii.{extension}", data, DataMode=0)
    modes = {"inline": (1, 1), "base64": (2, 1), "raw": (2, 0)}
    for index, (mode, compressor, header, order) in enumerate(itertools.product(modes, range(4), (32, 64), (0, 1))):
        if name == "grid" or index % 7 == 0:
            write(writer(), f"same/{name}/{mode}-{['plain', 'zlib', 'lz4', 'lzma'][compressor]}-{header}-{order}.{extension}",
                  data, DataMode=modes[mode][0], EncodeAppendedData=modes[mode][1], CompressorType=compressor,
                  HeaderType=header, ByteOrder=order, BlockSize=256, IdType=header)
    writer = getattr(legacy, f"vtk{kind.replace('ImageData', 'StructuredPoints')}Writer")
    for version, form in itertools.product((42, 51), (1, 2)):
        write(writer(), f"same/{name}/legacy-{version}-{['ascii', 'binary'][form - 1]}.vtk", data,
              FileVersion=version, FileType=form)


def fill(data):
    points, cells = data.GetNumberOfPoints(), data.GetNumberOfCells()
    stress = add(data.GetPointData(), "stress", random.integers(-999, 999, (points, 6)) / 8)
    stress.SetComponentName(1, "y y")
    stress.GetRange(-1)
    add(data.GetPointData(), "speed [m/s]", (random.integers(0, 99, (points, 3)) / 8).astype("f4"))
    add(data.GetPointData(), "colour", random.integers(0, 255, points).astype("u1"))
    data.GetPointData().SetActiveVectors("speed [m/s]")
    data.GetPointData().SetActiveScalars("colour")
    add(data.GetCellData(), "id", np.arange(cells) + 2**62)
    add(data.GetCellData(), "part", -np.arange(cells).astype("i2"))
    data.GetCellData().SetActiveScalars("part")
    add(data.GetFieldData(), "TIME", np.array([0.5]))
    notes, flags = vtkStringArray(), vtkBitArray()
    for note in ("a b", "", "温" * 40):
        notes.InsertNextValue(note)
    for flag in (1, 0, 0, 1, 1, 0, 1, 0, 1, 1):
        flags.InsertNextValue(flag)
    for name, array in (("notes", notes), ("flags", flags)):
        array.SetName(name)
        data.GetFieldData().AddArray(array)
    return data


N = 6
lattice = [(x / 2, y / 4, 0) for y in range(N) for x in range(N)]
quads = [(p, p + 1, p + N + 1, p + N) for p in range(N * N - N) if p % N < N - 1]


def quad_grid():
    grid = model.vtkUnstructuredGrid()
    grid.SetPoints(points_of(lattice))
    for quad in quads:
        grid.InsertNextCell(9, 4, quad)
    return grid


grid = quad_grid()
grid.InsertNextCell(5, 3, (0, 1, 7))
every_encoding("grid", fill(grid), "UnstructuredGrid", "vtu")

solid, faces = quad_grid(), vtkIdList()
for value in (4, 3, 0, 1, 7, 3, 0, 1, 9, 3, 0, 7, 9, 3, 1, 7, 9):
    faces.InsertNextId(value)
solid.InsertNextCell(42, faces)
every_encoding("polyhedra", fill(solid), "UnstructuredGrid", "vtu")

poly = model.vtkPolyData()
poly.SetPoints(points_of(lattice))
poly.Allocate(9)
for kind, corners in ((1, [3]), (3, [0, 1]), (4, [0, 1, 2]), (5, [0, 1, 7]), (9, quads[3]), (6, [0, 1, 6, 7])):
    poly.InsertNextCell(kind, len(corners), corners)
every_encoding("poly", fill(poly), "PolyData", "vtp")

image = model.vtkImageData()
image.SetExtent(2, 5, 0, 2, -1, 1)
image.SetSpacing(0.5, 1, 2)
every_encoding("image", fill(image), "ImageData", "vti")

boxes = model.vtkRectilinearGrid()
boxes.SetDimensions(4, 3, 1)
for axis, values in zip("XYZ", ([0, 1, 3, 7], [0, 0.5, 2], [1])):
    getattr(boxes, f"Set{axis}Coordinates")(numpy_to_vtk(np.array(values, "f8"), deep=True))
every_encoding("rectilinear", fill(boxes), "RectilinearGrid", "vtr")

curved = model.vtkStructuredGrid()
curved.SetDimensions(N, N, 1)
curved.SetPoints(points_of(lattice))
every_encoding("structured", fill(curved), "StructuredGrid", "vts")

wave = vtkRTAnalyticSource()
wave.SetWholeExtent(-3, 4, 0, 5, 0, 4)
write(xml.vtkXMLImageDataWriter(), "same/wave/a-whole.vti", source=wave)
for count, ghosts in ((3, 0), (4, 1)):
    wave.Modified()
    write(parallel.vtkXMLPImageDataWriter(), f"same/wave/cut{count}.pvti", source=wave, NumberOfPieces=count,
          EndPiece=count - 1, GhostLevel=ghosts, UseSubdirectory=True)

parted = quad_grid()
parted.SetPoints(points_of(np.array(lattice, "f4")))  # As the filter that cuts it makes them.
add(parted.GetPointData(), "heat", random.random(N * N))
add(parted.GetCellData(), "load", random.random(len(quads)))
write(xml.vtkXMLUnstructuredGridWriter(), "parted/whole.vtu", parted)
cutter = vtkExtractUnstructuredGridPiece()
cutter.SetInputData(parted)
write(xml.vtkXMLUnstructuredGridWriter(), "parted/pieces.vtu", source=cutter, NumberOfPieces=3)
write(parallel.vtkXMLPUnstructuredGridWriter(), "parted/three.pvtu", source=cutter, NumberOfPieces=3, EndPiece=2)
write(parallel.vtkXMLPUnstructuredGridWriter(), "parted/ghosts.pvtu", source=cutter, NumberOfPieces=4, EndPiece=3, GhostLevel=1)

for name, second in (("a", image), ("b", image), ("c", fill(model.vtkImageData.SafeDownCast(wave.GetOutput())))):
    blocks = model.vtkMultiBlockDataSet()
    blocks.SetBlock(0, grid)
    blocks.SetBlock(1, second)
    write(xml.vtkXMLMultiBlockDataWriter(), f"blocks/{name}.vtm", blocks, DataMode=0 if name == "a" else 2)

# Large enough for many blocks and reads, with values that use every digit and some that repeat.
count = 6000
mesh = meshio.Mesh(
    random.random((count, 3)),
    [("tetra", random.integers(0, count, (count, 4)))],
    point_data={"heat": random.random(count).astype("f4"), "steps": np.tile(random.integers(0, 9, 50), count // 50)},
)
for compression, header in itertools.product((None, "zlib", "lzma"), ("UInt32", "UInt64")):
    meshio.vtu.write(at(f"same/meshio/{compression}-{header}.vtu"), mesh, compression=compression, header_type=header)
for version, binary in itertools.product(("4.2", "5.1"), (False, True)):
    meshio.vtk.write(f"same/meshio/legacy-{version}-{binary}.vtk", mesh, fmt_version=version, binary=binary)
reader = xml.vtkXMLUnstructuredGridReader()
reader.SetFileName("same/meshio/zlib-UInt32.vtu")
for name, settings in (("ascii", {"DataMode": 0}), ("lz4", {"CompressorType": 2}), ("lzma", {"CompressorType": 3, "BlockSize": 2**20})):
    write(xml.vtkXMLUnstructuredGridWriter(), f"same/meshio/vtk-{name}.vtu", source=reader, **settings)
