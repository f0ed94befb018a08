// Without timings from an earlier run, Jest starts the longest files first. The slowest here are short, and one that
// started last would leave the other cores idle.
const { default: Sequencer } = require('@jest/test-sequencer');

const SLOW = /[\\/](contracts|parallel|format)[\\/]|docs\.test/;

module.exports = class extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).sort((a, b) => SLOW.test(b.path) - SLOW.test(a.path));
  }
};
