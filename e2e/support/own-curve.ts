// A made-up market whose truth is known, and the steps from its results to a firm's own curves.
import { expect } from '@playwright/test'
import { range } from 'd3-array'
import { randomLcg, randomNormal } from 'd3-random'
import { readSample, region } from './advice'
import { field, press, savedPortfolio } from './forms'
import { importResults, row, writeRows } from './rivals'

export const MARKUP = 'What markup do you usually bid?'
export const US = 'Harrow Civil'
export const SLOW = { timeout: 150_000 }

/**
 * We bid 10% over our estimate on every paving job, and on no bridge. Rivals ask 22% over cost from the county and
 * 8% from the city, so our one markup is too low for the first. The owner's estimate is about 12% over cost.
 */
export function madeUpTenders() {
  const chance = randomLcg(0.61)
  const normal = randomNormal.source(chance)()
  const around = (amount, spread) => Math.round(amount * Math.exp(spread * normal()))
  const turnout = {
    Paving: { 'Quill Paving': 1, 'Ardent Roads': 0.5, 'Moss Brothers': 0.15 },
    Bridges: { 'Span Structures': 1, 'Pier Works': 0.8, 'Ardent Roads': 0.3 },
  }
  return range(600).map((at) => {
    const [type, client] = [at % 5 < 2 ? 'Paving' : 'Bridges', chance() < 0.5 ? 'County' : 'City']
    const cost = around(1_500_000, 0.5)
    const ourEstimate = around(cost, 0.03)
    const bids = Object.entries(turnout[type])
      .filter(([, share]) => chance() < share)
      .map(([bidder]) => [bidder, around(cost * (client === 'County' ? 1.22 : 1.08), 0.04)])
    const ours = type === 'Paving' ? Math.round(ourEstimate * 1.1) : undefined
    const date = new Date(Date.UTC(2021, 0, 5 + 3 * at)).toISOString().slice(0, 10)
    return {
      id: `T-${1000 + at}`,
      date,
      type,
      client,
      owners: around(cost * 1.12, 0.04),
      ourEstimate,
      ours,
      bids,
    }
  })
}

export const publishedResults = (app) =>
  writeRows(app, 'published.csv', [
    ['Tender', 'Date', 'Client', 'Type of work', 'Bidder', 'Bid', 'Engineer’s estimate'],
    ...madeUpTenders().flatMap(({ id, date, client, type, owners, ours, bids }) =>
      [...bids, ...(ours ? [[US, ours]] : [])].map((bid) => [id, date, client, type, ...bid, owners]),
    ),
  ])

export async function sayWhoWeAre(app, name) {
  const { page } = app
  await expect(field(page, MARKUP)).toBeHidden()
  await press(row(page, name).first(), 'This is us')
  await expect(field(page, MARKUP)).toBeFocused(SLOW)
  await page.keyboard.type('10%')
  await page.keyboard.press('Enter')
  await expect(region(app, 'Our record')).toContainText('10.0% over your estimate', SLOW)
}

export async function useForAllTenders(page) {
  await press(page, 'See your chance of winning')
  await page.getByRole('button', { name: /^Use for all open tenders/ }).click(SLOW)
  await expect(page.getByText(/^Updated \d+ tenders\./)).toBeVisible(SLOW)
}

export async function nextAdvice(app) {
  const portfolio = await savedPortfolio(app)
  const [advice] = (await app.call('solver.overview', { portfolio })).next
  return { ...advice, tender: portfolio.tenders.find(({ id }) => id === advice.tender) }
}

export const openWithHistory = async (app) => {
  await app.openPortfolio(readSample('contractor'), 'rivals')
  await importResults(app, publishedResults(app))
}
