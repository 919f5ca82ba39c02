import { join } from 'node:path'
import { Lane } from './lane'
import type { LaneName, Order, UtilityMessage } from './messages'

const report = (message: UtilityMessage) => process.parentPort.postMessage(message)
const laneNamed = (name: LaneName) => new Lane(join(import.meta.dirname, 'thread.js'), name, report)

// A thread for each, so that a long study or import never holds up the advice.
const lanes = { solver: laneNamed('solver'), study: laneNamed('study'), data: laneNamed('data') }

function laneOf(task: string): Lane {
  const [domain] = task.split('.')
  return domain === 'solver' || domain === 'study' ? lanes[domain] : lanes.data
}

process.parentPort.on('message', ({ data: order }: { data: Order }) => {
  if (order.type === 'run') laneOf(order.task).run(order)
  else for (const lane of Object.values(lanes)) lane.cancel(order.id)
})

// Electron only warns of these, which would leave calls waiting. Exiting fails those calls, and main starts a new process.
process.on('unhandledRejection', () => process.exit(1))

lanes.solver.warm()
report({ type: 'ready' })
