import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [
    {
      // Its source maps name files that it does not ship, and Vite would warn of each.
      name: 'workflow-parser-without-maps',
      load: (id) => (/workflow-parser.*\.js$/.test(id) ? readFileSync(id, 'utf8') : undefined),
    },
  ],
  test: {
    include: ['__tests__/**/*.test.ts'],
    setupFiles: ['__tests__/support/seed.ts'],
    // Tests start real programs on machines that may be busy; none of them measures speed.
    testTimeout: process.env.PROPERTY_RUNS ? 3_600_000 : 120_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
    // It imports JSON in a way that only bundlers accept.
    server: { deps: { inline: ['@actions/workflow-parser'] } },
  },
});
