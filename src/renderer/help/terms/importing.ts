import type { HelpTerms } from '../term'

export default {
  'import-columns': {
    title: 'Columns of an imported file',
    text: 'Bidpath works out what each column holds from its heading and its values. If it is wrong, choose the right meaning above the column. Your corrections are remembered for the next file with the same headings.',
  },
  'import-checks': {
    title: 'Reconciled',
    text: 'Bidpath checks its reading against the file’s own totals, counts of bids, ranks and low bids. A file is reconciled when it has such figures and they all agree. It needs a look when one does not, or when something that looks like bids was left out.',
  },
} satisfies HelpTerms
