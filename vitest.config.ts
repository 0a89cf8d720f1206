import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,tests,scripts}/**/*.test.ts'],
    setupFiles: 'tests/support/seed.ts',
    testTimeout: 60_000,
    expect: { requireAssertions: true },
  },
});
