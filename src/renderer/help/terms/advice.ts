import type { HelpTerms } from '../term'

export default {
  margin: {
    title: 'Margin',
    text: 'The markup as a share of the price instead of the estimate. A markup of 25% is a margin of 20%.',
  },
  'win-chance': {
    title: 'Chance of winning',
    text: 'How often this price would be the lowest, given the rivals that you expect and how far off your estimate may be.',
  },
  'job-profit': {
    title: 'Expected profit of a job',
    text: 'What the job makes if won, times the chance of winning it. It is before overtime, outsourcing and idle hours.',
  },
  'loss-if-won': {
    title: 'Chance of a loss if won',
    text: 'Of the times that this price wins, how often the job costs more than it pays. It is higher than the chance over all bids, so a loss limit that counts all bids promises less than it seems to.',
  },
  competition: {
    title: 'Competition alone',
    text: 'The markup that would earn most against these rivals if your estimate were certain, your crews unlimited, and this your only tender.',
  },
  'owner-limits': {
    title: 'Owner’s ceiling or budget',
    text: 'The owner may refuse a high price. A published ceiling caps the markup, and an unpublished budget acts as one more rival.',
  },
  'winners-curse': {
    title: 'Allowance for estimate error',
    text: 'You win most often when you have estimated too low, so the jobs that you win make less than your markup suggests. The advice adds enough to allow for that. "Over all bids" shows what the job would make whether or not you win it; "if won" counts only the wins.',
  },
  'cost-of-winning': {
    title: 'Crews and later work',
    text: 'What winning this job does to the rest of the plan: overtime and outsourcing, and later tenders that you must then price higher or leave. Where the job fills idle hours, winning saves money and the markup falls.',
  },
  gain: {
    title: 'Gain to the plan',
    text: 'What bidding adds to the whole plan over not bidding: the job’s own expected profit, less what winning costs in crews and later work, allowing for your attitude to risk. The advice is its highest point within your limits. The shaded bands are nearly as good.',
  },
  'nearly-as-good': {
    title: 'Nearly as good',
    text: 'Prices within your limits that give up less than 1%, or 5%, of what the advised price gains. Inside this range, use your own judgement.',
  },
  'break-even': {
    title: 'Break-even price',
    text: 'Below this price you are better off losing than winning. It counts estimate error, crews, bonding room, later work and your attitude to risk, so it is usually above the estimate.',
  },
  tornado: {
    title: 'Which input matters most',
    text: 'Each input is moved down and up by the amounts shown, with the others held. The longest bars are the inputs most worth checking before you bid.',
  },
  'same-day': {
    title: 'Same-day bids',
    text: 'Bids that are all handed in before any result is known. Their prices are chosen together, allowing for the chance of winning several at once. Choose a tender’s name to see why it gets its price.',
  },
  submitted: {
    title: 'Submitted bid',
    text: 'A price that you have handed in. The advice and the inputs are kept as they stood. Until you record its result, it stays in the plan as a chance of work.',
  },
} satisfies HelpTerms
