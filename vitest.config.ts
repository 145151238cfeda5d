import { configDefaults, defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    exclude: [...configDefaults.exclude, '**/.cache/**', 'build/**', 'dist/**'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
