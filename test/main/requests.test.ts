import { expect, test } from 'vitest'
import { failureOf, traceOf } from '../../src/main/failure'
import { checkRequest } from '../../src/main/requests'
import { named } from './stores'

function refusalOf(name, input) {
  try {
    checkRequest(1, name, input)
  } catch (error) {
    return failureOf(error)
  }
}

test('a sound request passes', () => {
  const input = { id: 1, portfolio: named('Sound') }
  expect(checkRequest(7, 'portfolios.save', input)).toEqual({ call: 7, name: 'portfolios.save', input })
})

test.each(['no.such', 'constructor', '__proto__', 7])('%s is no command', (name) => {
  expect(refusalOf(name, {})).toMatchObject({ kind: 'input', message: 'There is no such command.' })
})

test('the window cannot name a file', () => {
  expect(refusalOf('portfolios.import', { path: 'notes.json' }).message).toContain(
    'path: is an unknown field',
  )
})

test('a portfolio’s problems, of shape or of rule, come with paths that a form can follow', () => {
  const portfolio = named('Faulty')
  portfolio.tenders[2].work[0].crew = 'nobody'
  expect(refusalOf('solver.overview', { portfolio }).problems).toMatchObject([
    { path: ['tenders', 2, 'work', 0, 'crew'] },
  ])
  portfolio.tenders[1].estimate = -5
  expect(refusalOf('solver.overview', { portfolio }).problems).toMatchObject([
    { path: ['tenders', 1, 'estimate'], cause: 'must be more than 0' },
  ])
})

test('what is logged of an error has its place in our code, but not its message or any folder', () => {
  const trace = traceOf(new TypeError('Ring road\n    at 1,800,000 (Acme)'))
  expect(trace).toMatch(/^TypeError\n +at .*requests\.test\.ts:\d+/)
  expect(trace).not.toMatch(/Ring road|1,800,000|Acme|[\\/]/)
})
