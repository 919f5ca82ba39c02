/** Each model's name in files and on the command line, and in estimators' words. */
export const MODEL_TITLES = {
  defaults: 'Defaults',
  'poisson-gamma': 'Independent rivals (the paper’s model)',
  'lowest-bid': 'Lowest bid, all tenders alike',
  'lowest-bid-by-size': 'Lowest bid by size',
  'lowest-bid-leaning-recent': 'Lowest bid by size, leaning to recent tenders',
  'lowest-bid-recent': 'Lowest bid by size, mostly recent tenders',
  'lowest-bid-latest': 'Lowest bid by size, mostly the latest tenders',
  'own-record': 'Your own record, leaning on the market',
  'own-plain': 'Your own record, all tenders alike',
  market: 'The rest of the market alone',
}

export type ModelName = keyof typeof MODEL_TITLES

/** With fewer tenders, a back-test would be luck. */
export const LEAST_FOR_BACK_TEST = 20
