import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    testTimeout: 240_000,
    chaiConfig: { truncateThreshold: 2000 },
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['packages/*/tests/**/*.test.ts', '{tests,bench,e2e/types,e2e/release}/*.test.ts'],
        },
      },
      'e2e/tests/jsdom',
    ],
  },
})
