import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    // Installing needs the package registry and takes minutes, so it has a mode of its own.
    include: [mode === 'install' ? 'test/install/*.ts' : 'test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    // These guard against a hang. No test measures time.
    testTimeout: mode === 'test' ? 180_000 : 1_800_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
  },
}));
