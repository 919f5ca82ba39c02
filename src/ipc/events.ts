export type ScreenName =
  | 'portfolios'
  | 'pipeline'
  | 'firm'
  | 'next-bid'
  | 'plan'
  | 'risk'
  | 'estimating'
  | 'log'
  | 'versions'
  | 'rivals'

export type MenuAction =
  | `go:${ScreenName}`
  | `theme:${'system' | 'light' | 'dark'}`
  | 'new-portfolio'
  | 'import-portfolio'
  | 'export-portfolio'
  | 'new-tender'
  | 'import-tenders'
  | 'import-results'
  | 'import-folder'
  | 'export-bid-pdf'
  | 'export-portfolio-pdf'
  | 'export-xlsx'
  | 'export-csv'
  | 'undo'
  | 'redo'
  | 'formats'
  | 'help'

/** What main tells the window unasked. */
export interface Events {
  menu: MenuAction
  /** Before a quit, a backup or a restore: save the field being typed, then send `app.readyToClose`. */
  closing: undefined
  /** Something that the user should know, but that must not hold up work. */
  notice: string
  /** The bid history changed. */
  historyChanged: undefined
}
