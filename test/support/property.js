import fc from "fast-check";

/** Checks a property on seeded samples. For a deeper run, set QUADROOT_SEED and QUADROOT_RUNS (a factor). */
export function forAll(arbitrary, runs, check) {
  const settings = {
    seed: Number(process.env.QUADROOT_SEED ?? 1),
    numRuns: runs * Number(process.env.QUADROOT_RUNS ?? 1),
  };
  const isAsync = check.constructor.name === "AsyncFunction";
  return fc.assert((isAsync ? fc.asyncProperty : fc.property)(arbitrary, check), settings);
}

/** Expects agreement to 12 digits, or to the smallest normal double. */
export function expectClose(actual, expected) {
  if (actual === expected) return;
  const allowed = Number.isFinite(expected) ? 1e-12 * Math.abs(expected) + 2.3e-308 : 0;
  expect({ actual, expected, isClose: Math.abs(actual - expected) <= allowed }).toEqual({
    actual,
    expected,
    isClose: true,
  });
}
