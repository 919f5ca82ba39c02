// Location-scale regression with logistic errors and censored responses (a log-logistic accelerated failure time
// model). With z = (y − centre) ÷ scale, it maximises
//
//     Σ weight · log L  −  Σ (coefficient − prior mean)² ÷ (2 · prior variance)
//
// where L is the density f(z) ÷ scale for a value that was seen, 1 − F(z) for one that lay above y, and F(z) for one
// that lay below. Like Huber's loss, −log f is quadratic near the centre and linear far from it, so outliers pull little.
//
// As in restricted maximum likelihood (REML), it adds the mean of log(scale) once for each of the centre's degrees of
// freedom. Otherwise the spread comes out too narrow, and most of all where only wins and losses are known.
import { sum } from 'd3-array'
import { Cholesky } from './cholesky'
import { DesignMatrix, type Formula } from './design-matrix'

/** Whether a value was seen, or is only known to lie above or below the one given. */
export type Censoring = 'seen' | 'above' | 'below'

export interface Response {
  value: number
  censoring: Censoring
  weight: number
}

/** What the regression says of one case. The variances are those of the fit itself, by Laplace's approximation. */
export interface Location {
  centre: number
  spread: number
  centreVariance: number
  logSpreadVariance: number
  covariance: number
}

export interface Regression<Case> {
  at(of: Case): Location
  /** Each fitted case's response, in spreads from its centre. */
  residuals: number[]
  /** How many of the centre's coefficients the data settled, as against the prior. */
  degreesOfFreedom: number
}

/** A spread is this many logistic scales. Fitted to normal data, it is then their standard deviation. */
export const SCALES_PER_SPREAD = 1.75
/** Results that are all alike would otherwise drive the spread to 0. */
const LEAST_SPREAD = 0.003
/** A term's stated prior variance counts as this many coefficients, against what its own coefficients show. */
const PRIOR_STRENGTH = 2
/** A prior's standard deviation grows by no more than this factor. Past it, a term is fitting a quirk of the record. */
const MOST_LOOSENING = 8
/** With a smaller share of values seen, the spread's priors are not revised. */
const LEAST_SHARE_SEEN = 0.2
/** The priors' variances are revised in the first rounds, and then held so that the search can end. */
const REVISING_ROUNDS = 6
const MOST_ROUNDS = 50
const MOST_HALVINGS = 20
/** In log-likelihood. A step that promises less moves no coefficient by a tenth of its standard error. */
const CONVERGED = 0.005

const spreadOf = (logSpread: number): number => Math.sqrt(Math.exp(2 * logSpread) + LEAST_SPREAD ** 2)

/** log(1 + eᶻ), which is −log(1 − F(z)), without overflow. */
const softplus = (z: number): number => Math.max(z, 0) + Math.log1p(Math.exp(-Math.abs(z)))

/** The search for the coefficients, by Gauss–Newton steps. */
class Posterior<Case> {
  coefficients: Float64Array
  /** How many of the centre's coefficients the data have settled, as against the prior. */
  degreesOfFreedom = 0
  /** Those, for each unit of weight. */
  private spent = 0
  readonly priorMeans: Float64Array
  readonly priorVariances: Float64Array

  constructor(
    private readonly formula: Formula<Case>,
    readonly design: DesignMatrix<Case>,
    private readonly responses: Response[],
  ) {
    const columns = [...formula.centre, ...formula.logSpread].flatMap((term) =>
      Array.from({ length: term.columns ?? 1 }, () => term),
    )
    this.priorMeans = Float64Array.from(columns, ({ priorMean }) => priorMean)
    this.priorVariances = Float64Array.from(columns, ({ priorSd }) => priorSd ** 2)
    this.coefficients = this.priorMeans.slice()
  }

  /** The negative of the objective. */
  private loss(coefficients: Float64Array): number {
    const { design, responses, priorMeans, priorVariances } = this
    let loss = 0
    for (let i = 0; i < responses.length; i++) {
      const { value, censoring, weight } = responses[i]
      const scale = spreadOf(design.dot(2 * i + 1, coefficients)) / SCALES_PER_SPREAD
      const z = (value - design.dot(2 * i, coefficients)) / scale
      const logScale = Math.log(scale)
      const own =
        censoring === 'seen' ? 2 * softplus(z) - z + logScale : softplus(censoring === 'above' ? z : -z)
      loss += weight * (own - this.spent * logScale)
    }
    for (let j = 0; j < coefficients.length; j++)
      loss += (coefficients[j] - priorMeans[j]) ** 2 / (2 * priorVariances[j])
    return loss
  }

  /** The objective's gradient, and the factor of its curvature (the information matrix). */
  slopes(): { gradient: Float64Array; information: Cholesky } {
    const { design, responses, coefficients, priorMeans, priorVariances } = this
    const gradient = coefficients.map((value, j) => (priorMeans[j] - value) / priorVariances[j])
    const lower = Array.from(priorVariances, (variance, j) => new Float64Array(j + 1).fill(1 / variance, j))
    for (let i = 0; i < responses.length; i++) {
      const { value, censoring, weight } = responses[i]
      const centreRow = 2 * i
      const spreadRow = centreRow + 1
      const spread = spreadOf(design.dot(spreadRow, coefficients))
      const scale = spread / SCALES_PER_SPREAD
      // d log(spread) ÷ d(its sum of terms), which is 1 except near the least spread.
      const slack = 1 - (LEAST_SPREAD / spread) ** 2
      const z = (value - design.dot(centreRow, coefficients)) / scale
      const below = 1 / (1 + Math.exp(-z))
      const seen = censoring === 'seen' ? 1 : 0
      // The first and second derivatives of −log L in z.
      const first = seen ? 2 * below - 1 : censoring === 'above' ? below : below - 1
      const second = (1 + seen) * below * (1 - below)
      design.addRowTo(gradient, centreRow, (weight * first) / scale)
      design.addRowTo(gradient, spreadRow, weight * slack * (first * z - seen + this.spent))
      design.addProductTo(lower, centreRow, centreRow, (weight * second) / scale ** 2)
      design.addProductTo(lower, spreadRow, centreRow, (weight * slack * second * z) / scale)
      design.addProductTo(lower, spreadRow, spreadRow, weight * slack * (second * z * z + seen))
    }
    return { gradient, information: new Cholesky(lower) }
  }

  /** Takes as much of the step as lowers the loss. Answers whether any of it does. */
  move(step: Float64Array): boolean {
    const before = this.loss(this.coefficients)
    for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      const tried = this.coefficients.map((value, j) => value + step[j] / 2 ** halvings)
      if (!(this.loss(tried) < before)) continue
      this.coefficients = tried
      return true
    }
    return false
  }

  /** From 0 to 1 for each coefficient: how far the data, and not the prior, have settled it. */
  private settled(covariance: Float64Array[]): Float64Array {
    return this.priorVariances.map((variance, j) => Math.max(1 - covariance[j][j] / variance, 0))
  }

  /**
   * Empirical Bayes, by MacKay's (1992) update: a term's prior variance becomes the mean square of its coefficients,
   * per coefficient that the data have settled. A term that explains nothing shrinks away, and a strong one is let go.
   */
  revisePriors(covariance: Float64Array[]): void {
    const settled = this.settled(covariance)
    const centreColumns = sum(this.formula.centre, ({ columns = 1 }) => columns)
    this.degreesOfFreedom = sum(settled.subarray(0, centreColumns))
    this.spent = this.degreesOfFreedom / (sum(this.responses, ({ weight }) => weight) + 1)
    // Wins and losses at much the same price say too little of the spread to overrule what is assumed of it.
    const seen = this.responses.filter(({ censoring }) => censoring === 'seen').length
    const spreadTerms = seen > LEAST_SHARE_SEEN * this.responses.length ? this.formula.logSpread : []
    let first = 0
    for (const { columns = 1, priorMean, priorSd } of [...this.formula.centre, ...spreadTerms]) {
      let [squares, count] = [PRIOR_STRENGTH * priorSd ** 2, PRIOR_STRENGTH]
      for (let j = first; j < first + columns; j++) {
        squares += (this.coefficients[j] - priorMean) ** 2
        count += settled[j]
      }
      this.priorVariances.fill(
        Math.min(squares / count, (MOST_LOOSENING * priorSd) ** 2),
        first,
        (first += columns),
      )
    }
  }
}

export function fitCensoredRegression<Case>(
  formula: Formula<Case>,
  cases: Case[],
  responses: Response[],
): Regression<Case> {
  const posterior = new Posterior(formula, new DesignMatrix(formula, cases), responses)
  let { gradient, information } = posterior.slopes()
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const step = information.solve(gradient)
    const promised = sum(step, (value, j) => (value * gradient[j]) / 2)
    if ((round > 1 && promised < CONVERGED) || !posterior.move(step)) break
    if (round < REVISING_ROUNDS) posterior.revisePriors(information.inverse())
    ;({ gradient, information } = posterior.slopes())
  }

  const { coefficients, design, degreesOfFreedom } = posterior
  const covariance = information.inverse()
  return {
    residuals: responses.map(
      ({ value }, i) =>
        (value - design.dot(2 * i, coefficients)) / spreadOf(design.dot(2 * i + 1, coefficients)),
    ),
    degreesOfFreedom,
    at(of) {
      const rows = new DesignMatrix(formula, [of])
      return {
        centre: rows.dot(0, coefficients),
        spread: spreadOf(rows.dot(1, coefficients)),
        centreVariance: rows.quadraticForm(covariance, 0, 0),
        logSpreadVariance: rows.quadraticForm(covariance, 1, 1),
        covariance: rows.quadraticForm(covariance, 0, 1),
      }
    },
  }
}
