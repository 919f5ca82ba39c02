import type { HelpTerms } from '../term'

export default {
  stream: {
    title: 'Work not yet advertised',
    text: 'Owners advertise a few weeks ahead, but a job holds your crews for months. A stream says how many tenders of one kind you expect to bid in each period, beyond those in your list. The plan keeps room for them, so it does not sell your hours too cheaply now.',
  },
  'stream-sizes': {
    title: 'Sizes in a stream',
    text: 'Each tender of the stream has one of these estimates, all equally likely. Its hours are those of the typical tender, scaled to its size. List a size twice to make it twice as likely.',
  },
  'stream-start': {
    title: 'Start of a stream’s work',
    text: 'How many periods after the bid the work starts. 0 is the period of the bid itself. A tender whose work would run past the calendar counts for the share of its hours inside it.',
  },
  'unadvertised-cost': {
    title: 'Work still to be advertised',
    text: 'What it costs to give this job hours that tenders not yet advertised could have used.',
  },
  'chance-of-coming': {
    title: 'Chance of coming',
    text: 'For a tender on an owner’s look-ahead, which may never be advertised. The plan counts it by this chance, and its own advice is for the case that it comes. Clear the field once it is advertised.',
  },
  edge: {
    title: 'Edge',
    text: 'How much dearer than the lowest rival you can be and still win, where the owner scores quality or prefers local firms. With an edge of 5%, a price of 105 is level with a rival’s 100. It is negative where rivals have the advantage. A ceiling or a budget still meets your real price.',
  },
  bonding: {
    title: 'Bonding limits',
    text: 'What your surety will bond. The single limit caps the price of one job. The aggregate limit caps the cost to complete all bonded work: jobs in hand, bids awaiting results, and every bid handed in that day. The advice never passes either.',
  },
  bonded: {
    title: 'Needs a bond',
    text: 'Clear this for work that needs no bond, such as most private jobs. It is then outside both bonding limits.',
  },
  'job-cost': {
    title: 'Cost of a job in hand',
    text: 'The cost of the hours that you list for it. It counts against your aggregate bonding limit, and runs down as those hours are worked. Leave it empty, or enter 0, for a job that is not bonded.',
  },
  'bonding-room': {
    title: 'Bonding room',
    text: 'The aggregate limit, less the cost to complete all bonded work. A job’s cost to complete is its cost times the share of its hours that are still to work, so room comes back as jobs are built.',
  },
  'bonding-cost': {
    title: 'Using bonding room',
    text: 'What it costs to give this job bonding room that later tenders could have used.',
  },
  'secured-profit': {
    title: 'Secured profit',
    text: 'The profit that you give for each job in hand, plus price less estimate on each tender that you have won.',
  },
  overhead: {
    title: 'Overhead',
    text: 'What the firm must earn over the whole calendar to break even, beyond the costs in its estimates. It does not change the advice, since you pay it whatever you bid. It grows and shrinks with the calendar’s length.',
  },
  'cover-chance': {
    title: 'Chance of covering overhead',
    text: 'The share of simulated years in which secured profit and the profit still to win together reach your overhead.',
  },
} satisfies HelpTerms
