const { default: Sequencer } = require("@jest/test-sequencer");

/** These take longest, whatever their size, so they start first, and no core is left alone with one at the end. */
const LONG = [/browser.playground/, /browser|properties|strain|fuzz|refusals|fix-/];

module.exports = class LongestFirst extends Sequencer {
  async sort(tests) {
    const slowness = ({ path, context }) =>
      LONG.filter((pattern) => pattern.test(path.slice(context.config.rootDir.length))).length;
    return (await super.sort(tests)).sort((x, y) => slowness(y) - slowness(x));
  }
};
