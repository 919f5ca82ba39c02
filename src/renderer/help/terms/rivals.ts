import type { HelpTerms } from '../term'

export default {
  'bid-history': {
    title: 'Bid history',
    text: 'Past tenders and who bid what on them: imported, typed in, or recorded on your own tenders. All portfolios share it.',
  },
  'hit-rate': {
    title: 'Hit rate',
    text: 'The share of your bids that won. Where no result was recorded, the lowest bid is taken to have won.',
  },
  'left-on-table': {
    title: 'Money left on the table',
    text: 'On the jobs that you won, the gap between your price and the next one: how much more you could have asked and still won.',
  },
  'met-and-beaten': {
    title: 'Met and beaten',
    text: 'Met counts the tenders on which you both bid. Beaten counts those of them on which your price was lower.',
  },
  'usual-price': {
    title: 'Usual price',
    text: 'The rival’s bid as a share of the estimate, on the middle one of their tenders. At 110% they usually bid 10% over it.',
  },
  'back-test': {
    title: 'Back-test',
    text: 'Each way of predicting is fitted on earlier tenders only, then tried on later ones at a range of prices. A different way is chosen only when it does better by more than luck would explain.',
  },
  'brier-score': {
    title: 'Error (Brier score)',
    text: 'The average squared gap between the chance given and what happened. Lower is better, and 0 is perfect foresight.',
  },
  'worst-miss': {
    title: 'Worst miss',
    text: 'The largest gap between the chance given and the share really won, at any one price or any one level of chance.',
  },
  'curve-band': {
    title: 'Band around the curve',
    text: 'Where the true chance lies, nine times in ten, given how many tenders stand behind the curve. It does not allow for the market changing.',
  },
  'named-rivals': {
    title: 'Named rivals',
    text: 'Firms that you know will bid. Each one’s own record moves the curve, and a firm with few bids is taken to price much like the market.',
  },
  'owner-ratio': {
    title: 'Owner’s estimate against yours',
    text: 'Published results come with the owner’s estimate, which usually includes a contractor’s profit. Yours is a cost. Enter 110% if theirs is usually 10% above yours, or 100% if the estimates in the history are your own.',
  },
  'flagged-bid': {
    title: 'Flagged bid',
    text: 'A bid that the owner rejected as non-responsive, or one so far from the estimate that it is probably a mistake. It is kept, but not counted unless you say so.',
  },
  'finished-job': {
    title: 'Finished job',
    text: 'A job whose actual cost is known. Its estimate against that cost shows whether you run high or low, and by how much you scatter.',
  },
} satisfies HelpTerms
