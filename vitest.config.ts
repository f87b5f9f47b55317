import { defineConfig } from 'vitest/config';

// Some tests start the command, a browser or LibreOffice; the limit only catches a hang.
export default defineConfig({ test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 } });
