import type { WebContents } from 'electron'
import type { BridgeEvents } from '../ipc/bridge'
import { CHANNELS } from '../ipc/channels'

export function sendTo(page: WebContents, name: keyof BridgeEvents, data?: unknown): void {
  if (!page.isDestroyed()) page.send(`${CHANNELS.event}:${name}`, data)
}
