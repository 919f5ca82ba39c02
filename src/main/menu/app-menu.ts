import { Menu, type MenuItemConstructorOptions as Item } from 'electron'
import type { MenuAction, ScreenName } from '../../ipc/events'
import type { Context } from '../context'
import type { BackupActions } from '../safekeeping/backup-actions'

const SCREENS: Record<ScreenName, string> = {
  portfolios: 'Portfolios',
  pipeline: 'Pipeline',
  firm: 'Firm',
  'next-bid': 'Next Bid',
  plan: 'Plan',
  risk: 'Risk',
  estimating: 'Estimating',
  log: 'Log',
  versions: 'Versions',
  rivals: 'Rivals',
}

const THEMES = { system: 'As the System', light: 'Light', dark: 'Dark' } as const

const line: Item = { type: 'separator' }
const onMac = process.platform === 'darwin'

export function installAppMenu({ send }: Context, backups: BackupActions): void {
  const item = (id: MenuAction, label: string, accelerator?: string): Item => ({
    id,
    label,
    accelerator,
    click: () => send('menu', id),
  })

  const file: Item[] = [
    item('new-portfolio', 'New Portfolio…', 'CmdOrCtrl+N'),
    item('new-tender', 'New Tender', 'CmdOrCtrl+T'),
    line,
    item('import-portfolio', 'Import Portfolio…', 'CmdOrCtrl+O'),
    item('import-tenders', 'Import Tenders…', 'CmdOrCtrl+I'),
    item('import-results', 'Import Bid Results…', 'CmdOrCtrl+Shift+O'),
    item('import-folder', 'Import a Folder of Bid Results…'),
    line,
    item('export-portfolio', 'Export Portfolio…', 'CmdOrCtrl+Shift+S'),
    item('export-bid-pdf', 'Bid Review Sheet as PDF…', 'CmdOrCtrl+P'),
    item('export-portfolio-pdf', 'Portfolio Report as PDF…', 'CmdOrCtrl+Shift+P'),
    item('export-xlsx', 'Export to Excel…', 'CmdOrCtrl+E'),
    item('export-csv', 'Export as CSV…'),
    line,
    { id: 'back-up', label: 'Back Up…', click: backups.backUp },
    { id: 'second-folder', label: 'Second Backup Folder…', click: backups.secondFolder },
    { id: 'restore', label: 'Restore from Backup…', click: backups.restore },
    { id: 'undo-restore', label: 'Undo Restore…', click: backups.undoRestore },
    { label: 'Show Data Folder', click: backups.showFolder },
    line,
    { role: onMac ? 'close' : 'quit' },
  ]

  const edit: Item[] = [
    // Not the built-in roles: the page decides between the text being typed and the portfolio.
    item('undo', 'Undo', 'CmdOrCtrl+Z'),
    item('redo', 'Redo', process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
    line,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
  ]

  const view: Item[] = [
    ...Object.entries(SCREENS).map(([name, label], index) =>
      item(`go:${name as ScreenName}`, label, `CmdOrCtrl+${(index + 1) % 10}`),
    ),
    line,
    {
      label: 'Theme',
      submenu: Object.entries(THEMES).map(([name, label]) =>
        item(`theme:${name as keyof typeof THEMES}`, label),
      ),
    },
    item('formats', 'Numbers, Dates and Paper…', 'CmdOrCtrl+,'),
    line,
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
    { role: 'zoomOut' },
    { role: 'resetZoom', accelerator: 'CmdOrCtrl+Alt+0' },
    { role: 'togglefullscreen' },
  ]

  const help: Item[] = [item('help', 'Bidpath Help', 'F1')]
  const macOnly = (entry: Item): Item[] => (onMac ? [entry] : [])

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...macOnly({ role: 'appMenu' }),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&View', submenu: view },
      ...macOnly({ role: 'windowMenu' }),
      { label: '&Help', role: 'help', submenu: onMac ? help : [...help, line, { role: 'about' }] },
    ]),
  )
}
