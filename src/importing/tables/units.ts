import { filledCells, type Row } from '../files/sheet'
import type { AmountUnit } from '../options'

const MONEY = '(?:[$€£¥₹]|\\b(?:usd|eur|gbp|chf|cad|aud|nzd|sek|nok|dkk|pln|czk|inr|jpy|zar|rs\\.?))'

/** A bare "m" is metres, unless it follows a word for money. */
const PRICE = '(?<=\\b(?:bid|estimate|amount|value|budget|total))'

/** How headings name a unit. The first that fits counts, so "百万円" (millions) stands before "万円". */
const UNIT_WORDS: [AmountUnit, RegExp][] = (
  [
    ['billions', `\\bbillions?\\b|\\bbn\\b|\\bmrd\\b|${MONEY} ?b\\b|十億円`],
    ['hundred-millions', '[億亿][円元]'],
    ['crores', `\\bcrores?\\b|(?<=(?:${MONEY}|\\bin|\\() ?)cr\\b`],
    [
      'millions',
      `\\bm ?${MONEY}|${MONEY} ?m[mn]?\\b|\\bmill?(?:ions?|ionen|ones|joen(?:en)?)\\b|\\b(?:mio|mln)\\b|${MONEY} ?mill?\\b|${PRICE} (?:\\((?:in )?m[mn]?\\)|mn\\b)|` +
        `\\bm(?:eur|usd|chf|sek|nok|dkk)\\b|\\(mm\\)|\\b000[,. ]000s?\\b|\\bx ?1[,. ]?000[,. ]?000\\b|百万円?`,
    ],
    ['lakhs', '\\bla(?:kh|c)s?\\b'],
    [
      'ten-thousands',
      `万[円元]|\\bman[- ]?y?en\\b|(?:\\(|\\bin |\\bx ?)(?:10 ?k|10[,. ]?000s?|ten thousands?)\\b`,
    ],
    [
      'thousands',
      `\\b(?:x|in) ?${MONEY}? ?1[,. ]?000s?\\b|${MONEY} ?1,?000s?\\b|\\(1[,.]?000s?\\b|(?<=[$€£('’ ])000'?s?\\b|` +
        `\\bk ?${MONEY}|${MONEY} ?k\\b|\\(k\\)|${PRICE} k$|\\bunits?: ?1[,. ]?000\\b|\\bthousands?\\b|\\b[tk](?:eur|usd|gbp|chf|sek|nok|dkk|kr)\\b|\\bt€|` +
        `\\b(?:tsd|tausend|milliers|duizend(?:en)?)\\b|\\bmiles de\\b|\\ben miles\\b|千[円元]`,
    ],
    ['hundreds', '\\bhundreds\\b|百円'],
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
  /^\W*(?:note:? )?(?:(?:all|alle) )?(?:amounts?|figures|values|prices|bids|sums|units?|betr[aä]ge|angaben|montants|importes|bedragen)\b\D*(?:1?[,.]?000\D*)?$|^\W*(?:in|en|rs|inr) \D*(?:000\D*)?$|^\(\D*(?:000\D*)?\)$|\((?:all |amounts |figures |rs\.? )*in \D*(?:000\D*)?\)|単位/i

/** The unit of "All amounts in thousands" or "(Rs. in lakhs)" above a table or under it. */
export function unitOfTable({ title, rows }: { title: Row[]; rows: Row[] }): AmountUnit | undefined {
  const notes = rows.slice(-5).filter((row) => filledCells(row).length === 1)
  const remarks = [...title, ...notes]
    .flatMap(({ cells }) => cells.map(String))
    .filter((text) => UNIT_REMARK.test(text))
  return remarks.map(unitIn).find(Boolean)
}

/** "Acme" of "Acme ($000)". */
export const withoutUnitRemark = (heading: string): string =>
  heading.replace(/ ?[([（][^()[\]]*[)\]）]$/, (remark) => (unitIn(remark) ? '' : remark))
