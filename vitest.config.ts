import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['__tests__/**/*.test.ts'],
    setupFiles: ['__tests__/support/seed.ts'],
    // Tests start real programs on machines that may be busy; none of them measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
    // It imports JSON in a way that only bundlers accept.
    server: { deps: { inline: ['@actions/workflow-parser'] } },
  },
});
