import { defineConfig } from '@playwright/test';

export default defineConfig({
  testMatch: '*.bench.ts',
  workers: 1,
  timeout: 1_800_000,
  reporter: 'dot',
  outputDir: '../test-results',
});
