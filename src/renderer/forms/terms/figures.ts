import { InputError } from '../../../feedback/problem'
import type { Terms } from '../../../portfolio/schema'
import type { NumberRule } from '../../format/number-rule'

/** A number in a tender's terms, as estimators state it. The grid and the forms both edit these. */
export interface TermFigure {
  label: string
  help: string
  rule: NumberRule
  /** Nothing where the terms are stated in another way. */
  get(terms: Terms): number | undefined
  set(terms: Terms, value: number): unknown
}

const tidy = (value: number): number => Number(value.toFixed(12))

const spreadError = ({ estimateError }: Terms) => ('sd' in estimateError ? estimateError : undefined)
const typedRivals = ({ rivals }: Terms) => (rivals.kind === 'poisson-gamma' ? rivals : undefined)

function typed<Part>(part: Part | undefined): Part {
  if (!part) throw new InputError('This tender states it in another way. Open the tender to change it.')
  return part
}

export const FIGURES = {
  accuracy: {
    label: 'Estimate accuracy (±)',
    help: 'estimate-accuracy',
    rule: { kind: 'percent', min: 0, max: 10 },
    get: (terms) => spreadError(terms)?.sd,
    set: (terms, value) => (typed(spreadError(terms)).sd = value),
  },
  bias: {
    label: 'Estimate against true cost',
    help: 'estimate-bias',
    rule: { kind: 'percent', min: 0.01, max: 100 },
    get: (terms) => spreadError(terms)?.mean,
    set: (terms, value) => (typed(spreadError(terms)).mean = value),
  },
  rivalCount: {
    label: 'Usual number of rivals',
    help: 'rival-count',
    rule: { min: 0, max: 1000 },
    get: (terms) => typedRivals(terms)?.meanCount,
    set: (terms, value) => (typed(typedRivals(terms)).meanCount = value),
  },
  rivalMarkup: {
    label: "Rivals' usual markup",
    help: 'rival-price',
    rule: { kind: 'percent', min: -0.99, max: 99 },
    get: (terms) => typedRivals(terms) && tidy(typed(typedRivals(terms)).meanRatio - 1),
    set: (terms, value) => (typed(typedRivals(terms)).meanRatio = tidy(1 + value)),
  },
  rivalSpread: {
    label: "Spread of rivals' bids (±)",
    help: 'rival-spread',
    rule: { kind: 'percent', above: 0, max: 10 },
    get: (terms) => typedRivals(terms)?.sdRatio,
    set: (terms, value) => (typed(typedRivals(terms)).sdRatio = value),
  },
  lowestMarkup: {
    label: 'Lowest markup',
    help: 'markup-range',
    rule: { kind: 'percent', above: -1, max: 100 },
    get: ({ markup }) => markup.min,
    set: ({ markup }, value) => (markup.min = value),
  },
  highestMarkup: {
    label: 'Highest markup',
    help: 'markup-range',
    rule: { kind: 'percent', above: -1, max: 100 },
    get: ({ markup }) => markup.max,
    set: ({ markup }, value) => (markup.max = value),
  },
} satisfies Record<string, TermFigure>
