// The entry of the threads that `Cores` starts. Each build writes it as solver-thread.js.
// The unit tests have Node run this source as it is, so it and all that it imports name their files with `.ts`,
// and use no syntax that Node cannot strip, such as parameter properties.
import { parentPort } from 'node:worker_threads'
import { takeChunks, type SharedTable } from './chunks.ts'

parentPort?.on('message', (table: SharedTable) => takeChunks(table))
