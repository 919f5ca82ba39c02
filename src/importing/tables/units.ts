import type { Row } from '../files/sheet'
import type { AmountUnit } from '../options'

const MONEY = '(?:[$€£¥₹]|\\b(?:usd|eur|gbp|chf|cad|aud|nzd|sek|nok|dkk|pln|czk|inr|jpy|zar|rs\\.?))'

/** How headings name a unit. The first that fits counts, so "百万円" (millions) stands before "万円". */
const UNIT_WORDS: [AmountUnit, RegExp][] = (
  [
    ['billions', `\\bbillions?\\b|\\bbn\\b|\\bmrd\\b|${MONEY} ?b\\b|十億円`],
    ['crores', `\\bcrores?\\b|(?<=(?:${MONEY}|\\bin|\\() ?)cr\\b`],
    [
      'millions',
      `\\bm ?${MONEY}|${MONEY} ?m[mn]?\\b|\\bmill?(?:ions?|ionen|ones|joen(?:en)?)\\b|\\b(?:mio|mln)\\b|` +
        `\\bm(?:eur|usd|chf|sek|nok|dkk)\\b|\\(mm\\)|\\b000[,. ]000s?\\b|\\bx ?1[,. ]?000[,. ]?000\\b|百万円?`,
    ],
    ['lakhs', '\\bla(?:kh|c)s?\\b'],
    ['ten-thousands', '万[円元]'],
    [
      'thousands',
      `\\b(?:x|in) ?${MONEY}? ?1[,. ]?000s?\\b|${MONEY} ?1,?000s?\\b|\\(1[,.]?000s?\\b|(?<=[$€£('’ ])000'?s?\\b|` +
        `\\bk ?${MONEY}|${MONEY} ?k\\b|\\(k\\)|\\bthousands?\\b|\\b[tk](?:eur|usd|gbp|chf|sek|nok|dkk|kr)\\b|\\bt€|` +
        `\\b(?:tsd|tausend|milliers|duizend(?:en)?)\\b|\\bmiles de\\b|\\ben miles\\b|千[円元]`,
    ],
    ['cents', '(?<!per )\\b(?:cents|pence|centimes)\\b'],
  ] as const
).map(([unit, words]) => [unit, new RegExp(words, 'i')])

/** Exports join words with underscores, as in "bid_usd_thousands". */
const spaced = (text: string): string => text.replaceAll('_', ' ')

export const unitIn = (text: string): AmountUnit | undefined =>
  UNIT_WORDS.find(([, words]) => words.test(spaced(text)))?.[0]

export const withoutUnit = (text: string): string =>
  UNIT_WORDS.reduce((rest, [, words]) => rest.replace(words, ' '), spaced(text))

/** A remark on the whole table, as opposed to a title such as "Thousand Oaks paving" or "Budget: $2 million". */
const UNIT_REMARK =
  /^\W*(?:(?:all|alle) )?(?:amounts?|figures|values|prices|bids|sums|units?|betr[aä]ge|angaben|montants|importes|bedragen)\b\D*(?:1?[,.]?000\D*)?$|^\W*(?:in|en|rs|inr) \D*(?:000\D*)?$|^\(\D*(?:000\D*)?\)$|単位/i

/** The unit of "All amounts in thousands" or "(Rs. in lakhs)" above a table. */
export function unitInTitle(title: Row[]): AmountUnit | undefined {
  const remarks = title.flatMap(({ cells }) => cells.map(String)).filter((text) => UNIT_REMARK.test(text))
  return remarks.map(unitIn).find(Boolean)
}
