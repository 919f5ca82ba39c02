import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { printTable } from '../src/cli/output'
import { noProgress } from '../src/feedback/progress'
import { readAnyFile } from '../src/importing/read-file'
import { readResults } from '../src/importing/results/read-results'
import { inRounds, mediansOf } from './rounds'

const REAL = '../shared/bid-data/pdf'

/** Both load the library when they are first called, so that each pays for it. */
const WAYS = {
  async bare(bytes: Uint8Array) {
    const { extractText, getDocumentProxy } = await import('unpdf')
    const document = await getDocumentProxy(bytes, { verbosity: 0 })
    await extractText(document)
    await document.destroy()
  },
  async bidpath(bytes: Uint8Array) {
    const { tenders, stop } = await readAnyFile({ name: 'a.pdf', bytes }, readResults, {}, noProgress)
    if (stop) throw stop
    return tenders
  },
}

type Way = keyof typeof WAYS

interface Cost {
  /** Of processor time. */
  seconds: number
  megabytes: number
}

/** Reads the owners' files in turn, each time from the disk, and keeps what they gave, as an import does. */
export async function runPdfTrial(way: string, count: number): Promise<void> {
  const names = readdirSync(REAL).filter((name) => name.endsWith('.pdf'))
  const started = process.cpuUsage()
  const kept: unknown[] = []
  for (let at = 0; at < count; at++)
    kept.push(await WAYS[way as Way](new Uint8Array(readFileSync(`${REAL}/${names[at % names.length]}`))))
  const { user, system } = process.cpuUsage(started)
  const cost: Cost = { seconds: (user + system) / 1e6, megabytes: process.resourceUsage().maxRSS / 1024 }
  console.log(JSON.stringify(cost))
}

/** In a process of its own, so that it starts cold and its peak memory is its own. */
const costOf = (way: Way, count: number): Cost =>
  JSON.parse(
    execFileSync(process.execPath, [process.argv[1], 'pdf-trial', way, String(count)], { encoding: 'utf8' }),
  )

export function benchPdf(): void {
  if (!existsSync(REAL)) return console.log(`Skipping the PDFs: ${REAL} is absent.`)
  const rounds = inRounds(() => ({ bare: costOf('bare', 200), bidpath: costOf('bidpath', 200) }))
  const usual = (way: Way) =>
    mediansOf(
      rounds.map((round) => round[way]),
      ['seconds', 'megabytes'],
    )
  const [bare, some] = [usual('bare'), usual('bidpath')]
  const many = costOf('bidpath', 2000)
  const row = (work: string, { seconds, megabytes }: Cost, base?: Cost, target = '') => [
    work,
    seconds.toFixed(1),
    megabytes.toFixed(0),
    base ? (seconds / base.seconds).toFixed(2) : '',
    target,
  ]
  console.log('\nFive owners’ PDFs of 5 to 78 pages, read in turn')
  printTable([
    ['', 'Processor seconds', 'Peak MB', '÷ the row above', 'At most'],
    row('200, bare text extraction', bare),
    row('200, read to tenders', some, bare, '1.5, and 600 MB'),
    row('2,000, read to tenders', many, some, '12'),
  ])
  const ratios = rounds.map((round) => (round.bidpath.seconds / round.bare.seconds).toFixed(2))
  console.log(`The first ratio in each round: ${ratios.join(', ')}`)
}
