import { Menu, type BrowserWindow, type ContextMenuParams } from 'electron'

/** The right-click menu of a text field or a selection, which Electron does not supply. */
export function showTextMenu(
  window: BrowserWindow,
  { isEditable, selectionText, editFlags }: ContextMenuParams,
): void {
  if (!isEditable && !selectionText) return
  Menu.buildFromTemplate([
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    { role: 'selectAll', visible: isEditable },
  ]).popup({ window })
}
