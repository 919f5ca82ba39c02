// The entry of the process that copies the backups. It takes one order, and main ends it when it has answered.
import { failureOf } from '../../failure'
import { copyBackups, type CopyOrder } from './copy-backups'

export type CopierMessage = { type: 'step' } | { type: 'done' } | { type: 'failed'; cause: string }

const tell = (message: CopierMessage) => process.parentPort.postMessage(message)

process.parentPort.on('message', ({ data }: { data: CopyOrder }) => {
  copyBackups(data, () => tell({ type: 'step' })).then(
    () => tell({ type: 'done' }),
    (error) => tell({ type: 'failed', cause: failureOf(error).message }),
  )
})
