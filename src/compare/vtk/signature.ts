export const isLegacy = (head: Buffer) => /^(?:\xef\xbb\xbf)?\s*# *vtk/i.test(head.toString('latin1', 0, 64));

export const isVtk = (head: Buffer) => isLegacy(head) || head.includes('<VTKFile');
