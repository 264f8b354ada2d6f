import { defineConfig } from 'vitest/config';

/** Whole dictionaries and long property tests. */
const SLOW = ['dictionaries/files', 'engine/properties', 'moderation/stream', 'worker/lock'].map(
  (name) => `test/unit/${name}.test.ts`,
);

export default defineConfig({
  test: {
    testTimeout: 30_000,
    projects: [
      { extends: true, test: { name: 'quick', include: ['test/unit/**/*.test.{ts,tsx}'], exclude: SLOW } },
      { extends: true, test: { name: 'slow', include: SLOW } },
    ],
  },
});
