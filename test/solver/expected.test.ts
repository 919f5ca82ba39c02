import { describe, expect, test } from 'vitest'
import { withResults } from '../../src/solver/model/results'
import { overviewOf } from '../../src/solver/overview'
import { planOf } from '../../src/solver/plan'
import { simulate } from '../../src/solver/simulate'
import { solve } from '../../src/solver/solve'
import { treeOf } from '../../src/solver/tree'
import { loadCase, sumOfEstimates } from './portfolios'

test.each(loadCase('expected'))('$file, won $won, lost $lost, matches the independent solver', (row) => {
  const portfolio = loadCase(row.file.replace('.json', ''))
  const plan = planOf(withResults(portfolio, row.won, row.lost))
  const measure = 'certaintyEquivalent' in row ? 'certaintyEquivalent' : 'expectedProfit'
  expect(plan.exact).toBe(true)
  expect(Math.abs(plan[measure] - row[measure])).toBeLessThan(1e-6 * sumOfEstimates(portfolio))
  expect(plan.next.map(({ tender }) => tender)).toEqual(row.next.map(({ tender }) => tender))
  row.next.forEach(({ markup }, k) => {
    if (markup === null) expect(plan.next[k].markup).toBeNull()
    else expect(Math.abs(plan.next[k].markup - markup)).toBeLessThan(0.001)
  })
})

const friedman = { strategy: { name: 'friedman' } }
const simulated = (name, options) => simulate([solve(loadCase(name), options)], { runs: 200_000 })[0]

describe.each(loadCase('year/expected'))('year/$file, won $won, lost $lost', (row) => {
  const portfolio = withResults(loadCase(`year/${row.file.replace('.json', '')}`), row.won, row.lost)
  const [valueSlack, markupSlack] = portfolio.unadvertised
    ? [0.01 * row.expectedProfit, 0.005]
    : [1e-6 * sumOfEstimates(portfolio), 0.001]

  test('matches the independent solver', () => {
    const plan = planOf(portfolio)
    const [{ tender, markup }] = row.next
    expect(plan.exact).toBe(!portfolio.unadvertised)
    expect(Math.abs(plan.expectedProfit - row.expectedProfit)).toBeLessThan(valueSlack)
    expect(plan.upperBound).toBeGreaterThan(row.expectedProfit - 1e-6 * sumOfEstimates(portfolio))
    expect(plan.next.map((advice) => advice.tender)).toEqual([tender])
    if (markup === null) expect(plan.next[0].markup).toBeNull()
    else expect(Math.abs(plan.next[0].markup - markup)).toBeLessThan(markupSlack)
  })

  test('earns that in simulation', () => {
    const [{ mean, standardError }] = simulate([solve(portfolio)], { runs: 20_000 })
    expect(Math.abs(mean - row.expectedProfit)).toBeLessThan(4 * standardError)
  })
})

describe("the paper's figures", () => {
  test.each([
    ['', 0.115],
    ['W', 0.5],
    ['L', 0.093],
    ['WL', 0.116],
    ['LW', 0.116],
    ['LL', 0.11],
    ['WLL', 0.091],
    ['LWL', 0.091],
    ['LLW', 0.5],
    ['LLL', 0.087],
  ])('Table 1, "given" model, after "%s"', (results, markup) => {
    let node = treeOf(solve(loadCase('paper-equal'), friedman), [], 4)
    for (const result of results) node = result === 'W' ? node.won : node.lost
    expect(Math.abs(node.advice.markup - markup)).toBeLessThan(0.001)
  })

  // The paper's quantiles are from a simulation of its own, and ours differ from them by up to 0.02.
  test.each([
    ['paper-equal', -0.22],
    ['paper-var', -0.063],
  ])('Figure 4: for %s, the "given" model’s 0.05-quantile is within 0.025 of %f', (name, quantile) => {
    expect(Math.abs(simulated(name, friedman).q05 - quantile)).toBeLessThan(0.025)
  })

  test('Figure 3: allowing for the error about doubles the mean profit, and narrows its spread', () => {
    const [scenarios, given] = [simulated('paper-equal', {}), simulated('paper-equal', friedman)]
    expect(scenarios.mean / given.mean).toBeCloseTo(2, 0)
    expect(scenarios.sd).toBeLessThan(given.sd)
  })
})

describe('our own figures for the paper’s example, which the paper does not print', () => {
  test.each([
    ['paper-equal', {}, { mean: 0.126, sd: 0.15, q05: -0.075 }],
    ['paper-equal', friedman, { mean: 0.069, sd: 0.171, q05: -0.2 }],
    ['paper-var', friedman, { mean: 0.125, q05: -0.069 }],
  ])('the simulated profit of %s with %j stays as it was measured', (name, options, figures) => {
    const simulation = simulated(name, options)
    for (const [figure, value] of Object.entries(figures)) {
      expect(Math.abs(simulation[figure] - value)).toBeLessThan(figure === 'q05' ? 0.005 : 0.002)
    }
  })

  test('at the "95%, no loss" floor, 22% of won jobs still lose money', () => {
    const [advice] = planOf(withResults(loadCase('paper-var'), [], ['T1'])).next
    expect(advice.reason).toBe('at-loss-limit')
    expect(advice.lossChanceIfWon).toBeCloseTo(0.22, 2)
  })
})

test('41% of the value of two-peaks rests on long shots', () => {
  const { windfallProfit, expectedProfit, next } = overviewOf(loadCase('two-peaks'))
  expect(next[0].sentence).toMatch(/^Bid high, in case few turn up/)
  expect(windfallProfit / expectedProfit).toBeCloseTo(0.41, 2)
})
