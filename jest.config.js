const { availableParallelism } = require("node:os");

const shared = {
  transform: { "\\.(m?js|tsx?)$": "@swc/jest" },
  // These packages are published as ES modules only.
  transformIgnorePatterns: ["/node_modules/(?!(d3-[a-z-]+|internmap)/)"],
};

module.exports = {
  testTimeout: 240_000,
  // A browser test waits for a good part of its time, so there is one worker more than there are cores.
  maxWorkers: Math.min(5, availableParallelism() + 1),
  // A worker with a large heap takes more than the default half second to end.
  workerGracefulExitTimeout: 5000,
  testSequencer: "<rootDir>/test/support/sequencer.js",
  reporters: ["default", "<rootDir>/test/support/count-reporter.js"],
  projects: [
    {
      ...shared,
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.js"],
      testPathIgnorePatterns: ["<rootDir>/test/browser/"],
      // Without this, every use of one of these crosses Jest's sandbox boundary, slowly.
      sandboxInjectedGlobals: [
        "Array",
        "BigInt",
        "Float64Array",
        "JSON",
        "Map",
        "Math",
        "Number",
        "Object",
        "Set",
        "String",
      ],
    },
    { ...shared, displayName: "browser", testMatch: ["<rootDir>/test/browser/**/*.test.js"] },
  ],
};
