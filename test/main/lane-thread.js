// A thread for the lane's tests, with a job for each way of behaving.
import { parentPort, threadId, workerData } from 'node:worker_threads'

const jobs = {
  identify() {},
  heedCancel(id) {
    while (Atomics.load(workerData.cancelledJob, 0) !== id);
  },
  ignoreCancel() {
    for (;;);
  },
  die: () => process.exit(1),
}

parentPort.on('message', ({ id, task }) => {
  jobs[task](id)
  parentPort.postMessage({ type: 'reply', id, reply: { ok: true, value: threadId } })
})
