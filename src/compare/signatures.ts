// How binary formats start. Kept apart from their readers, which are loaded only when needed.

const startsWith = (head: Buffer, signature: string) => head.toString('latin1', 0, signature.length) === signature;

export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';

export const isPng = (head: Buffer) => startsWith(head, PNG_SIGNATURE);

export const isNpy = (head: Buffer) => startsWith(head, '\x93NUMPY');

/** The second is that of an empty one. */
export const isZip = (head: Buffer) => startsWith(head, 'PK\x03\x04') || startsWith(head, 'PK\x05\x06');

/** The fourth byte is the version: classic, 64-bit offset or CDF-5. */
export const isClassicNetcdf = (head: Buffer) => startsWith(head, 'CDF') && [1, 2, 5].includes(head[3] ?? 0);

export const isLegacyVtk = (head: Buffer) => /^(?:\xef\xbb\xbf)?# *vtk/i.test(head.toString('latin1', 0, 64));

/** The XML kinds that hold a mesh or list files. Others, such as tables and trees, remain XML. */
const VTK_XML =
  /<VTKFile\b[^>]*\stype\s*=\s*["'](?:P?(?:(?:Unstructured|Structured|Rectilinear)Grid|PolyData|ImageData)|Collection|vtkMultiBlockDataSet)["']/;

export const isVtk = (head: Buffer) => isLegacyVtk(head) || VTK_XML.test(head.toString('latin1'));
