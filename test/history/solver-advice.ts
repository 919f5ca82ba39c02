import { planOf } from '../../src/solver/plan'
import { loadCase } from '../solver/portfolios'

/** The solver's advice on one tender of 1,000,000 that needs no hours. */
export function advisedBySolver(rivals, accuracy, markup = { min: 0, max: 0.35 }) {
  const paper = loadCase('paper-given')
  const estimateError = { kind: 'lognormal', mean: 1, sd: accuracy }
  const tender = { id: 'T', estimate: 1e6, estimateError, rivals, markup, work: [] }
  return planOf({ ...paper, tenders: [tender] }).next[0]
}
