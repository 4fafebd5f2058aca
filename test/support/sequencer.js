const { default: Sequencer } = require("@jest/test-sequencer");

/** These take longest, whatever their size, so they start first, and no core is left alone with one at the end. */
const LONG = /browser|properties|strain|fuzz|refusals|fix-/;

module.exports = class LongestFirst extends Sequencer {
  async sort(tests) {
    const isLong = ({ path, context }) =>
      Number(LONG.test(path.slice(context.config.rootDir.length)));
    return (await super.sort(tests)).sort((x, y) => isLong(y) - isLong(x));
  }
};
