import type { HelpTerms } from '../term'

export default {
  'import-columns': {
    title: 'Columns of an imported file',
    text: 'Bidpath works out what each column holds from its heading and its values. If it is wrong, choose the right meaning above the column. Your corrections are remembered for the next file with the same headings.',
  },
} satisfies HelpTerms
