import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent, type WebContents } from 'electron'
import type { Reply } from '../ipc/bridge'
import { CHANNELS } from '../ipc/channels'
import type { commands } from '../ipc/commands'
import type { Handlers } from './context'
import { failureOf } from './failure'
import { logFault } from './log'
import { checkRequest } from './requests'
import { isAppUrl } from './security/scheme'
import { sendTo } from './send'
import type { Store } from './store/store'

const isOurPage = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
  !!senderFrame && senderFrame === sender.mainFrame && isAppUrl(senderFrame.url)

const callsByPage = new WeakMap<WebContents, Map<number, AbortController>>()

/** A page's unfinished calls. They are cancelled when it reloads, crashes or closes. */
function callsOf(page: WebContents): Map<number, AbortController> {
  const known = callsByPage.get(page)
  if (known) return known
  const calls = new Map<number, AbortController>()
  const cancelAll = () => calls.forEach((call) => call.abort())
  page.on('did-navigate', cancelAll).on('render-process-gone', cancelAll).on('destroyed', cancelAll)
  callsByPage.set(page, calls)
  return calls
}

/** These never touch the database, so they need not wait while an import is being saved. */
const WITHOUT_DATA = /^(solver\.|app\.(remember|readyToClose)$)/

export function serveBridge(handlers: Handlers<typeof commands>, store: Store): void {
  async function answer(page: WebContents, { call, name, input }: ReturnType<typeof checkRequest>) {
    const calls = callsOf(page)
    const controller = new AbortController()
    calls.set(call, controller)
    try {
      const onProgress = (done: number) => sendTo(page, 'progress', { call, done })
      if (!WITHOUT_DATA.test(name)) {
        await store.whenWritable()
        store.reconnectIfNeeded()
      }
      return await handlers[name](input as never, { signal: controller.signal, onProgress })
    } catch (error) {
      store.noteFailure(error)
      if (['fault', 'storage'].includes(failureOf(error).kind)) logFault(name, error)
      throw error
    } finally {
      if (calls.get(call) === controller) calls.delete(call)
    }
  }

  ipcMain.handle(CHANNELS.invoke, async (event, call, name, input): Promise<Reply<unknown>> => {
    if (!isOurPage(event)) throw new Error('Only Bidpath’s own pages may send commands.')
    try {
      return { ok: true, value: await answer(event.sender, checkRequest(call, name, input)) }
    } catch (error) {
      return { ok: false, failure: failureOf(error) }
    }
  })

  ipcMain.on(CHANNELS.cancel, (event, call: number) => {
    if (isOurPage(event)) callsOf(event.sender).get(call)?.abort()
  })
}
