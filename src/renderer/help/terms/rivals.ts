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
  'partial-result': {
    title: 'All the bids, or only some',
    text: 'A full list shows how many rivals came. The winning price alone does not, and won or lost alone shows only which side of your price the lowest rival was. Each is used for what it can tell, and no more.',
  },
  'usual-markup': {
    title: 'Usual markup',
    text: 'Published results have your prices but not your costs. Bidpath takes each such bid to have been this much over your estimate. Use the same meaning of cost as in your tenders. A wrong figure shifts every curve, so import your own estimates where you have them.',
  },
  'owner-estimate': {
    title: 'Owner’s estimate',
    text: 'What the owner expects the job to go for, if it is published before the bid. It tells where the rivals will be. Where yours is unusually far from it, it is also a sign that yours is off.',
  },
  'plan-holders': {
    title: 'Plan holders',
    text: 'The firms that took the plans. Not all of them will bid, so each gets a chance of bidding, learnt from how often it turns up. Enter 100% for one that is sure to bid, and 0% for a supplier or a subcontractor.',
  },
  'even-odds': {
    title: 'Even odds',
    text: 'The price that is as likely to win as to lose. What raises it leaves room for a higher bid. It is not the advice, which also weighs the profit, your crews and the risk.',
  },
  replay: {
    title: 'Replay',
    text: 'Your past bids, taken in order. Each gets the advice that Bidpath would have given from the results before its day, without knowing who would bid. That price is then set against the rivals’ real ones.',
  },
  'replay-luck': {
    title: 'What luck could make',
    text: 'A few large jobs won or lost by a hair move the totals a long way. Two equally good ways of pricing would differ by less than this, nineteen times in twenty.',
  },
  'finished-job': {
    title: 'Finished job',
    text: 'A job whose actual cost is known. Its estimate against that cost shows whether you run high or low, and by how much you scatter.',
  },
} satisfies HelpTerms
