import type { SampleSummary } from '../ipc/commands/portfolios'
import { checkPortfolio } from '../portfolio/check'
import { InputError } from '../feedback/problem'
import type { Portfolio } from '../portfolio/schema'
import { upgradePortfolio } from '../portfolio/upgrade'

const FOLDER = '../../resources/samples'
const files = import.meta.glob<string>('../../resources/samples/*.json', { query: '?raw', import: 'default' })

async function read(key: string): Promise<unknown> {
  const load = files[`${FOLDER}/${key}.json`]
  if (!load) throw new InputError(`There is no sample "${key}".`)
  return JSON.parse(await load())
}

export const listSamples = async () => (await read('index')) as SampleSummary[]

export const loadSample = async (key: string): Promise<Portfolio> =>
  checkPortfolio(upgradePortfolio(await read(key)))
