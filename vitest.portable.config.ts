// The portable tests need only Node: no POSIX shell or signal, no file mode, no /proc and no Debian package.
import { defineConfig } from 'vitest/config';
import all from './vitest.config.ts';

const PORTABLE = [
  'layers',
  'action/{inputs,summary,upload}',
  'check/{binary,encoding-schema,prohibitions,scan,table,text}',
  'compare/{decimal,detect,filter,tally,text,text-tolerances,tree-tolerance}',
  'compare/{arrays/slabs,csv/compare,csv/matching,json/*,vtk/meshes,xml/*}',
  'docs/{limits,links,workflows}',
  'e2e/linked-workspace',
  'engine/{author/append,replace}',
  'history/trend',
  'io/{gzip,recode,text-source,text-stream}',
  'offload/*',
  'output/{excerpt,names}',
  'pattern/search',
  'report/html/*',
  'run/verdict',
  'schedule/{bound,capacity,scheduler}',
  'shard/*',
  'suite/*',
  'text/*',
  'transform/*',
  ...(process.platform === 'win32' ? ['windows/*'] : []),
];

export default defineConfig({
  ...all,
  test: { ...all.test, include: PORTABLE.map((name) => `__tests__/${name}.test.ts`) },
});
