import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

function project(name: string, include: string[], testTimeout: number): TestProjectInlineConfiguration {
  return { test: { name, include, testTimeout, hookTimeout: testTimeout, expect: { poll: { timeout: 15_000 } } } };
}

export default defineConfig({
  test: {
    maxWorkers: 3,
    // The SDK reports every attempt to reconnect.
    onConsoleLog: (text) => !/Colyseus reconnection|Room connection was closed/.test(text),
    projects: [
      project("unit", ["{shared,server,client}/src/**/*.test.ts"], 60_000),
      project("wire", ["test/wire/*.test.ts"], 60_000),
      project("browser", ["test/browser/*.test.ts"], 120_000),
      project("cluster", ["test/cluster/*.test.ts"], 180_000),
      project("package", ["test/package/*.test.ts"], 400_000),
    ],
  },
});
