// Takes the place of unzip-stream in the bundle: that package needs `buffers`, which states no licence and so
// cannot be shipped. The artifact client calls it only to unpack a download, and our artifacts travel as they are.
export default {
  Extract(): never {
    throw new Error('This bundle cannot unpack artifacts: download them with skipDecompress');
  },
};
