import type { HelpTerms } from '../term'

export default {
  'expected-profit': {
    title: 'Expected profit',
    text: 'The profit that you have secured, plus what is still to win: what the open tenders and any work not yet advertised earn on average if you follow the plan, less all overtime, outsourcing and idle hours, plus synergies. It is before overhead.',
  },
  exact: {
    title: 'Exact, or within a bound',
    text: '"Exact" means that no way of bidding does better on these inputs. With work not yet advertised, or too many overlapping tenders to try every outcome, the plan is approximate, and Bidpath says how far short of the best it can be at most, as a share of what is still to win, where that is known. That is a guarantee, and the true loss is usually much smaller.',
  },
  'capacity-cost': {
    title: 'Capacity cost',
    text: 'The extra cost of overtime and bought-in hours when work passes capacity, and of idle hours where you have priced them, averaged over the ways that the tenders can go.',
  },
  'certainty-equivalent': {
    title: 'Worth for certain',
    text: 'The sure sum that a firm with your attitude to risk would take in place of the plan’s uncertain profit. A cautious plan makes this as large as it can.',
  },
  tree: {
    title: 'Win or lose tree',
    text: 'Read from left to right. Each box is the advice for the tender above it, if the earlier ones go as shown, with its chance of winning and the chance of getting there. The arrow in a box walks on from it.',
  },
  'strategy-optimal': {
    title: 'This plan',
    text: 'Bidpath’s advice, which allows for estimate error, crews and later tenders.',
  },
  'strategy-friedman': {
    title: 'Trusting the estimate',
    text: 'Plans ahead, but as if every estimate were right (Friedman’s model). It bids too low, and wins the jobs that were underestimated.',
  },
  'strategy-one-at-a-time': {
    title: 'One at a time',
    text: 'Allows for estimate error and the work in hand, but ignores the tenders still to come.',
  },
  'strategy-flat': {
    title: 'Flat markup',
    text: 'The same markup on every tender, whatever the load and the loss limit. Bidpath uses the flat markup that earns most, unless you give your own.',
  },
  'high-bids': {
    title: 'Bid high, in case few turn up',
    text: 'A bid at your highest markup wins mostly when few rivals bid. Owners often refuse such prices, so treat profit from them with doubt. Give the tender a ceiling or an owner’s budget, and the plan stops counting on it.',
  },
  'hour-value': {
    title: 'Worth of one more hour',
    text: 'What one more hour of this crew in this period adds to the expected profit. If you can add hours for less, it pays to.',
  },
  'what-if': {
    title: 'What-if',
    text: 'A change that is planned for comparison only. Your portfolio stays as it is.',
  },
  'estimating-size': {
    title: 'Hours and tender size',
    text: 'The hours that you give are for a tender of middling size in this portfolio. Larger ones can take longer to reach the same accuracy, and smaller ones less.',
  },
  'estimating-value': {
    title: 'Value after estimating',
    text: 'The plan’s expected profit with these accuracies, less the cost of the estimating hours. For a cautious firm it is the plan’s worth for certain.',
  },
  'even-split': {
    title: 'Even split',
    text: 'The same hours for every tender, up to those of a careful estimate. Its accuracy follows the curve through your rough and careful figures.',
  },
} satisfies HelpTerms
