import { dialog, type BrowserWindow } from 'electron'

interface NativeQuestion<Button> {
  message: string
  detail: string
  /** The last is also the answer when the dialog is closed. */
  buttons: Button[]
  /** Makes the last button the default, in place of the first. */
  isRisky?: boolean
}

/** A native question. Answers with the button that was pressed. */
export async function ask<const Button extends string>(
  window: BrowserWindow,
  { message, detail, buttons, isRisky }: NativeQuestion<Button>,
): Promise<Button> {
  const last = buttons.length - 1
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    title: 'Bidpath',
    message,
    detail,
    buttons,
    defaultId: isRisky ? last : 0,
    cancelId: last,
    noLink: true,
  })
  return buttons[response]
}

export async function tell(
  window: BrowserWindow,
  type: 'info' | 'error',
  message: string,
  detail: string,
): Promise<void> {
  await dialog.showMessageBox(window, { type, title: 'Bidpath', message, detail })
}
