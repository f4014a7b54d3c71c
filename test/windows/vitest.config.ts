import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    globalSetup: ['test/windows/global-setup.js'],
    setupFiles: ['test/support/environment.js'],
    include: ['test/windows/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
