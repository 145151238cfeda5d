import { configDefaults, defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    exclude: [...configDefaults.exclude, '**/.cache/**', 'build/**', 'dist/**'],
    env: { AWS_EC2_METADATA_DISABLED: 'true', HEXMILL_EAGER_THREADS: '1' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
