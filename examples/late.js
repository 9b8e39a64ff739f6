// Late flights by origin. Run with: ./ramjet --file examples/late.js < examples/flights.jsonl
const isLate = flight => flight.delay > 15;

module.exports = pipe(filter(isLate), countBy(prop('origin')));
module.exports.opts = '--slurp --compact';
