import { extent } from 'd3-array'
import type { Crew, Estimating, Job, Portfolio } from '../../portfolio/schema'
import { jobsInHand } from '../../portfolio/secured-profit'
import { periodLabel } from '../format/dates'
import { formatMoney, formatRate } from '../format/money'
import { formatCount, formatHours, formatPercent } from '../format/numbers'
import { riskInWords, synergyInWords, workInWords, type Assumption } from '../advice/assumptions'
import { shortName } from '../advice/short-name'
import { bondingInWords } from '../advice/year-words'

const spanOf = (value: number | number[], spell: (value?: number) => string): string =>
  [...new Set(extent([value].flat()))].map((end) => spell(end)).join(' to ')

function crewInWords(crew: Crew, unit: string): string {
  const { capacity, outsourcingRate, overtime, idleRate } = crew
  return [
    `${shortName(crew)}: ${spanOf(capacity, formatHours)} hours a ${unit}`,
    overtime && `overtime up to ${formatPercent(overtime.share, 0)} at ${formatRate(overtime.rate)} extra`,
    `bought-in hours at ${spanOf(outsourcingRate, formatRate)} extra`,
    idleRate && `idle hours at ${formatRate(idleRate)}`,
  ]
    .filter(Boolean)
    .join('; ')
}

function estimatingInWords({ budgetHours, hourlyCost, rough, careful }: Estimating): string {
  const level = ({ hours, sd }: Estimating['rough']) => `±${formatPercent(sd)} in ${formatHours(hours)} hours`
  return `${formatHours(budgetHours)} hours at ${formatRate(hourlyCost)}; rough is ${level(rough)}, careful ${level(careful)}`
}

const jobInWords = (job: Job, portfolio: Portfolio): string =>
  [
    `${shortName(job)}: ${workInWords(job, portfolio)}`,
    job.cost !== undefined && `cost ${formatMoney(job.cost)}`,
    job.profit !== undefined && `profit ${formatMoney(job.profit)}`,
  ]
    .filter(Boolean)
    .join('; ')

/** What the plan assumes of the firm, as opposed to each tender. */
export function firmAssumptions(portfolio: Portfolio): Assumption[] {
  const { calendar, crews, synergies = [], estimating, bonding, overhead } = portfolio
  const { periods, unit, closed } = calendar
  return [
    {
      label: 'Calendar',
      text: `${formatCount(periods, unit)} from ${periodLabel(calendar, 1)}${closed ? `, of which ${closed} are over` : ''}`,
    },
    { label: 'Attitude to risk', text: riskInWords(portfolio.riskTolerance) },
    ...(bonding ? [{ label: 'Bonding limits', text: bondingInWords(bonding) || 'none' }] : []),
    ...(overhead === undefined
      ? []
      : [{ label: 'Overhead', text: `${formatMoney(overhead)} over the calendar` }]),
    ...crews.map((crew) => ({ label: 'Crew', text: crewInWords(crew, unit) })),
    ...jobsInHand(portfolio).map(({ job }) => ({ label: 'Hours in hand', text: jobInWords(job, portfolio) })),
    ...synergies.map((synergy) => ({ label: 'Synergy', text: synergyInWords(synergy, portfolio) })),
    ...(estimating ? [{ label: 'Estimating', text: estimatingInWords(estimating) }] : []),
  ]
}
