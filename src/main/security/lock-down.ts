import { app, type Session, type WebContents } from 'electron'
import { isAppUrl } from './scheme'

function lockSession(session: Session): void {
  session.setPermissionRequestHandler((_page, _permission, decide) => decide(false))
  session.setPermissionCheckHandler(() => false)
  session.setDevicePermissionHandler(() => false)
  // With any language set, Chromium downloads its dictionary even while the checker is off.
  session.setSpellCheckerLanguages([])
  session.setSpellCheckerEnabled(false)
  // No search for a proxy, which is itself a request.
  void session.setProxy({ mode: 'direct' })
  session.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !isAppUrl(url) && !/^(data|blob):/.test(url) }),
  )
  session.on('will-download', (event) => event.preventDefault())
}

function lockPage(page: WebContents): void {
  page.on('will-frame-navigate', (event) => event.preventDefault())
  page.on('will-attach-webview', (event) => event.preventDefault())
  page.setWindowOpenHandler(() => ({ action: 'deny' }))
  page.setWebRTCIPHandlingPolicy('disable_non_proxied_udp')
}

/** Must be called before the app is ready, so that no session or page is missed. */
export function lockDown(): void {
  app.commandLine.appendSwitch('no-proxy-server')
  app.on('session-created', lockSession)
  app.on('web-contents-created', (_event, page) => lockPage(page))
}
