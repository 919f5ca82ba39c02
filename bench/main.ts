import { availableParallelism, cpus } from 'node:os'
import { benchHistory } from './history'
import { benchSolver, runTrial } from './solver'
import type { TrialName } from './trials'

// `npm run bench` runs both parts; `npm run bench -- solver` or `-- history` runs one.
const [part, trial] = process.argv.slice(2)

if (part === 'trial') runTrial(trial as TrialName)
else {
  console.log(`Node ${process.versions.node}, ${availableParallelism()} cores, ${cpus()[0].model}\n`)
  if (part !== 'history') benchSolver()
  if (part !== 'solver') benchHistory()
}
