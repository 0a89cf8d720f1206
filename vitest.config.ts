import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,tests,scripts}/**/*.test.ts'],
    setupFiles: 'tests/support/unit-setup.ts',
    testTimeout: 60_000,
    expect: { requireAssertions: true },
  },
});
