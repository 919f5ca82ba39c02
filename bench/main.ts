import { availableParallelism, cpus } from 'node:os'
import { benchHistory } from './history'
import { benchPdf, runPdfTrial } from './pdf'
import { benchSolver, runTrial } from './solver'
import type { TrialName } from './trials'

// `npm run bench` runs every part; `npm run bench -- solver`, `-- history` or `-- pdf` runs one.
const [part, trial, count] = process.argv.slice(2)

if (part === 'trial') runTrial(trial as TrialName)
else if (part === 'pdf-trial') await runPdfTrial(trial, Number(count))
else {
  console.log(`Node ${process.versions.node}, ${availableParallelism()} cores, ${cpus()[0].model}\n`)
  if (!part || part === 'solver') benchSolver()
  if (!part || part === 'history') benchHistory()
  if (!part || part === 'pdf') benchPdf()
}
