import { contextBridge, ipcRenderer } from 'electron'
import type { Bridge } from '../ipc/bridge'
import { CHANNELS } from '../ipc/channels'

// Every waiting call listens for its progress.
ipcRenderer.setMaxListeners(0)

const bridge: Bridge = {
  invoke: (call, name, input) => ipcRenderer.invoke(CHANNELS.invoke, call, name, input),
  cancel: (call) => ipcRenderer.send(CHANNELS.cancel, call),
  on(name, listener) {
    const channel = `${CHANNELS.event}:${name}`
    const forward = (_event: unknown, data: Parameters<typeof listener>[0]) => listener(data)
    ipcRenderer.on(channel, forward)
    return () => void ipcRenderer.off(channel, forward)
  },
}

contextBridge.exposeInMainWorld('bidpath', bridge)
