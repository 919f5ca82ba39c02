import type { reportCommands } from '../../ipc/commands/reports'
import { hasDecimalComma, regionOf } from '../../notation/region'
import { labelOf } from '../../portfolio/label'
import type { Portfolio } from '../../portfolio/schema'
import { InputError } from '../../feedback/problem'
import { part } from '../../feedback/progress'
import type { HandlersFor } from '../context'
import { printReport } from '../reports/print'
import { historyState } from '../store/history/state'
import { systemLocale } from '../system-locale'
import { historyPlace } from '../store/history/place'
import type { RunOptions } from '../utility/host'

const FILE_TYPES = { pdf: 'PDF document', xlsx: 'Excel workbook', csv: 'CSV table', png: 'PNG picture' }
const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]

/** One stretch of a call's progress. */
function stage({ signal, onProgress }: Required<RunOptions>, start: number, end: number): RunOptions {
  onProgress(start)
  return { signal, onProgress: part(onProgress, start, end) }
}

export const reportHandlers: HandlersFor<typeof reportCommands> = ({
  store,
  dialogs,
  utility,
  preferences,
}) => {
  const formats = () => preferences.get('settings')?.formats
  /** A CSV file is written as this user's Excel reads it. */
  const inOwnDialect = (format: 'xlsx' | 'csv') =>
    format === 'csv' && hasDecimalComma(regionOf(systemLocale(), formats())) ? 'decimal-comma-csv' : format
  const save = (
    type: keyof typeof FILE_TYPES,
    name: string,
    contents: () => Uint8Array | Promise<Uint8Array>,
  ) =>
    dialogs.save(
      {
        purpose: 'reports',
        title: `Save as ${FILE_TYPES[type]}`,
        name,
        filters: [{ name: FILE_TYPES[type], extensions: [type] }],
      },
      contents,
    )

  const coverChanceOf = async (portfolio: Portfolio, options: RunOptions) =>
    portfolio.overhead === undefined
      ? undefined
      : (await utility.run('solver.simulate', { portfolio }, options)).coverChance

  return {
    'reports.bidPdf': ({ portfolio, tender, locale }, call) => {
      const name = labelOf(portfolio.tenders.find(({ id }) => id === tender) ?? { id: tender })
      return save('pdf', `Bid review - ${name}`, async () => {
        const overview = await utility.run('solver.overview', { portfolio }, stage(call, 0, 0.2))
        const explanation = await utility.run('solver.explain', { portfolio, tender }, stage(call, 0.2, 0.3))
        const sensitivity = await utility.run(
          'study.sensitivity',
          { portfolio, tender },
          stage(call, 0.3, 0.8),
        )
        const coverChance = await coverChanceOf(portfolio, stage(call, 0.8, 0.9))
        return printReport(
          {
            kind: 'bid',
            locale,
            formats: formats(),
            portfolio,
            overview,
            explanation,
            sensitivity,
            coverChance,
          },
          call.signal,
        )
      })
    },

    'reports.portfolioPdf': ({ portfolio, locale }, call) =>
      save('pdf', `Plan - ${portfolio.name}`, async () => {
        const overview = await utility.run('solver.overview', { portfolio }, stage(call, 0, 0.2))
        const comparison = await utility.run('study.strategies', { portfolio }, stage(call, 0.2, 0.9))
        const { coverChance } = comparison.strategies[0]
        return printReport(
          { kind: 'portfolio', locale, formats: formats(), portfolio, overview, comparison, coverChance },
          call.signal,
        )
      }),

    'reports.spreadsheet': ({ portfolio, format }, call) =>
      save(format, `Tenders - ${portfolio.name}`, async () => {
        const overview = await utility.run('solver.overview', { portfolio }, stage(call, 0, 0.6))
        const coverChance = await coverChanceOf(portfolio, stage(call, 0.6, 0.8))
        return utility.run(
          'reports.write',
          { portfolio, overview, format: inOwnDialect(format), coverChance },
          stage(call, 0.8, 1),
        )
      }),

    'reports.replay': ({ choices, format }, call) =>
      save(
        format,
        `Replay of ${historyState(store.db).sample ? 'the made-up sample' : 'our past bids'}`,
        () =>
          utility.run(
            'history.writeReplay',
            { choices, format: inOwnDialect(format), ...historyPlace(store) },
            call,
          ),
      ),

    'reports.picture': ({ title, png }) => {
      if (PNG_SIGNATURE.some((byte, at) => png[at] !== byte))
        throw new InputError('That is not a PNG picture.')
      return save('png', title, () => png)
    },
  }
}
