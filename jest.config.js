const shared = {
  transform: { "\\.(m?js|tsx?)$": "@swc/jest" },
  // These packages are published as ES modules only.
  transformIgnorePatterns: ["/node_modules/(?!(d3-[a-z-]+|internmap)/)"],
};

module.exports = {
  testTimeout: 120_000,
  reporters: ["default", "<rootDir>/test/support/count-reporter.js"],
  projects: [
    {
      ...shared,
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.js"],
      testPathIgnorePatterns: ["<rootDir>/test/browser/"],
      // Without this, every use of Math or BigInt crosses Jest's sandbox boundary, slowly.
      sandboxInjectedGlobals: ["Math", "Number", "BigInt"],
    },
    { ...shared, displayName: "browser", testMatch: ["<rootDir>/test/browser/**/*.test.js"] },
  ],
};
