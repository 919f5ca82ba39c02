import { median, min } from 'd3-array'
import { isAbsurd } from '../../../history/absurd-ratio'
import { toCents } from '../../../notation/amounts'
import { AMOUNT_UNITS, type AmountUnit } from '../../options'
import { placeOf, quoted, type ImportReport } from '../../report'
import type { Draft } from '../draft'
import { isNear } from '../inferring/money-columns'
import type { LaidOut } from '../layout'

const SMALLEST_USUAL_BID = 500

/** A bid of 11.8745 has digits that no coin pays, so it is counted in a larger unit. */
function checkFractions(drafts: Draft[], { table, layout }: LaidOut, report: ImportReport): void {
  const bids = drafts.flatMap(({ bids }) => bids)
  const odd = bids.find(({ amount, summed }) => !summed && Math.abs(amount - toCents(amount)) > 1e-6)
  const usual = median(bids, ({ amount }) => amount) ?? Infinity
  if (usual >= SMALLEST_USUAL_BID) return
  if (!odd) {
    if (bids.every(({ amount }) => amount < SMALLEST_USUAL_BID) && bids.some(({ amount }) => amount % 1))
      report.warn('The bids are very small. If they are in thousands or the like, set their unit.')
    return
  }
  const columns = [...layout.sources.flatMap(({ amounts }) => amounts), layout.estimate, layout.ourEstimate]
  report.doubt(
    placeOf(table.sheet.name, odd.row),
    `A bid of ${odd.amount} seems to be counted in a larger unit. Which?`,
    (['thousands', 'lakhs', 'millions', 'crores'] as const).map((unit) => ({
      label: `In ${unit}`,
      answer: {
        unit: Object.fromEntries(columns.flatMap((column) => (column ? [[column.letter, unit]] : []))),
      },
    })),
  )
}

/** Where most bids are absurd beside their estimates, a column is in another unit, or holds codes and no money. */
function checkAgainstEstimates(drafts: Draft[], { layout }: LaidOut, report: ImportReport): void {
  const compared = drafts.flatMap(({ bids, estimate, ourEstimate, sheet }) => {
    const base = estimate ?? ourEstimate
    return base ? bids.map(({ amount, row }) => ({ amount, base, sheet, row })) : []
  })
  const absurd = compared.filter(({ amount, base }) => isAbsurd(amount, base))
  if (absurd.length < 2 || absurd.length <= compared.length / 2) return

  const ratio = median(absurd, ({ amount, base }) => amount / base) ?? 1
  const small =
    ratio < 1 ? layout.sources.flatMap(({ amounts }) => amounts) : [layout.estimate ?? layout.ourEstimate]
  const columns = small.flatMap((column) => column ?? [])
  const units = (Object.keys(AMOUNT_UNITS) as AmountUnit[]).filter(
    (unit) => columns.length && isNear(AMOUNT_UNITS[unit], 1 / (min([ratio, 1 / ratio]) ?? 1)),
  )
  const [{ amount, base, sheet, row }] = absurd
  report.doubt(
    placeOf(sheet, row),
    `Most bids are far from their estimates, as ${toCents(amount)} is from ${toCents(base)}. Is a column in another unit, or does it hold something else?`,
    units.map((unit) => ({
      label: `${columns.map(({ heading }) => quoted(heading)).join(', ')}: in ${unit}`,
      answer: { unit: Object.fromEntries(columns.map(({ letter }) => [letter, unit])) },
    })),
  )
}

export function checkScale(drafts: Draft[], [first]: LaidOut[], report: ImportReport): void {
  checkAgainstEstimates(drafts, first, report)
  checkFractions(drafts, first, report)
}
