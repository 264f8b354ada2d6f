import { defineConfig } from '@playwright/test';

// Playwright is only the runner: it cannot load an extension into Firefox, so the fixture drives
// both browsers with Puppeteer, and picks the browser by the project's name.
export default defineConfig({
  testDir: 'test/browser',
  testMatch: '**/*.spec.ts',
  projects: [{ name: 'chromium' }, { name: 'firefox' }],
  workers: 1,
  timeout: 120_000, // Some tests start a second browser.
  expect: { timeout: 10_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
