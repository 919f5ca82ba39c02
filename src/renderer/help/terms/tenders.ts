import type { HelpTerms } from '../term'

export default {
  tender: {
    title: 'Tender',
    text: 'A job that you may bid for. Tenders are listed in the order in which they are bid.',
  },
  estimate: {
    title: 'Estimate',
    text: 'What you reckon the job will cost, before any markup, with your own crews at their usual rates. Bidpath adds overtime and outsourcing itself.',
  },
  markup: {
    title: 'Markup',
    text: 'What you add to the estimate, as a share of the estimate. A markup of 25% on 1,000,000 gives a price of 1,250,000, which is a margin of 20%.',
  },
  'bid-date': {
    title: 'Bid date',
    text: 'The day on which the bid is due. Tenders with the same date are priced together, because you hand them all in before you know any result.',
  },
  'estimate-accuracy': {
    title: 'Estimate accuracy',
    text: 'How far your estimates usually fall from the true cost. With ±5%, about two estimates in three are within 5% of it. It matters because you win most often when you have estimated too low.',
  },
  'estimate-bias': {
    title: 'Average estimate against true cost',
    text: '100% if your estimates are right on average. 97% if they run 3% under what jobs really cost.',
  },
  'estimate-class': {
    title: 'Class of estimate',
    text: 'A starting point for accuracy, by how much of the design was known when you estimated. These are defaults only: your own finished jobs are a better guide.',
  },
  'three-point': {
    title: 'Low, likely and high cost',
    text: 'The least, the most likely and the most that the job could really cost, each as a share of your estimate: for example 95%, 100% and 115%.',
  },
  scenarios: {
    title: 'Own scenarios',
    text: 'Your own list of ways in which the estimate could turn out, each as the estimate against the true cost, with a weight. 90% means that you estimated 10% too low. Weights need not add up to anything.',
  },
  'rival-count': {
    title: 'Usual number of rivals',
    text: 'How many other firms bid for such a job on average, not counting you. It need not be a whole number. On the day there may be more, fewer, or none.',
  },
  'rival-price': {
    title: "Rivals' usual markup",
    text: "How far above the job's true cost a rival bids on average. Count all rivals' bids, not only the lowest.",
  },
  'rival-spread': {
    title: "Spread of rivals' bids",
    text: "How much rivals' bids differ, as a share of the job's cost. With ±12%, about two bids in three are within 12 points of the usual markup.",
  },
  'markup-range': {
    title: 'Markup range',
    text: 'The lowest and highest markup that you would ever hand in. The advice stays between them. A markup below zero is a price under your estimate, which can pay when crews would otherwise stand idle.',
  },
  'loss-limit': {
    title: 'Loss limit',
    text: 'The most that you accept to lose on one job, and how sure you want to be of that. It sets a floor under the markup. Counted over won jobs only, it is stricter than over all bids, because low estimates win most often. A negative limit demands a profit.',
  },
  'must-bid': {
    title: 'Must bid',
    text: 'Rules out "do not bid", for example to stay on an owner\'s list. The advice may then be a high price that is unlikely to win.',
  },
  ceiling: {
    title: 'Published ceiling',
    text: 'The highest price that the owner has said it will accept. The advice never goes above it.',
  },
  'owner-budget': {
    title: 'Unpublished budget',
    text: 'Your guess at the most that the owner can pay, and how far off the guess may be. It acts as one more rival who always turns up, so the plan stops counting on very high prices.',
  },
  'effort-level': {
    title: 'Effort level',
    text: 'How much estimating this tender gets. A rough or careful estimate takes its accuracy from the Estimating screen. A tender with no estimate is not bid.',
  },
  'man-hours': {
    title: 'Man-hours',
    text: 'The hours of work that a job needs from a crew. Give the total, a start and an end, and they are spread evenly or in a bell that peaks in the middle. You can then change any period.',
  },
  outlook: {
    title: 'Outlook',
    text: "The plan's markup, chance of winning and expected profit for a tender, averaged over all the ways in which the earlier tenders can go. It firms up as results come in.",
  },
  'grid-keys': {
    title: 'Keys in the grid',
    text: 'Arrows, Tab and Enter move, and Shift selects a range. Type to replace a cell, or press F2 to amend it. Ctrl+C and Ctrl+V copy and paste ranges, Ctrl+D fills down, Alt+↑ and Alt+↓ reorder, and Ctrl+Enter opens the tender. Delete clears cells, or deletes rows selected with Shift+Space. Escape drops unreadable text; Escape and then Tab leaves the grid.',
  },
  'gantt-keys': {
    title: 'Moving work in the chart',
    text: 'Drag a bar to move the work, or drag either end to stretch it; its total hours stay the same. By keyboard, ↑ and ↓ choose a bar, ← and → move it, Shift+← and Shift+→ move its end, Alt+← and Alt+→ move its start, and Enter opens it.',
  },
} satisfies HelpTerms
