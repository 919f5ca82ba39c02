import { InputError } from '../../portfolio/problem'
import { call } from '../bridge'
import { usePortfolioStore } from '../stores/portfolio'
import { useSavingStore } from '../stores/saving'
import { useShellStore } from '../stores/shell'
import { onMenu } from './menu'
import { exportPortfolio, importPortfolio } from './portfolio-files'
import { SCREENS } from './screens'
import { commitTyping } from './typing'

/** Answers what main asks of the window as a whole: the menu, and the word that it is about to close. */
export function useMenuActions(): void {
  const shell = useShellStore()
  const store = usePortfolioStore()
  const saving = useSavingStore()

  const withPortfolio = (action: () => unknown) => () => {
    if (store.id === null) throw new InputError('Open a portfolio first.')
    return action()
  }

  for (const { name } of SCREENS) onMenu(`go:${name}`, () => shell.go(name))
  for (const theme of ['system', 'light', 'dark'] as const)
    onMenu(`theme:${theme}`, () => shell.remember({ theme }))
  onMenu('help', () => (shell.dialog = 'glossary'))
  onMenu('new-portfolio', () => (shell.dialog = 'new-portfolio'))
  onMenu('import-portfolio', importPortfolio)
  onMenu(
    'export-portfolio',
    withPortfolio(() => exportPortfolio(store.portfolio)),
  )
  onMenu(
    'new-tender',
    withPortfolio(() => {
      shell.go('pipeline')
      shell.dialog = 'new-tender'
    }),
  )

  window.bidpath.on('closing', async () => {
    commitTyping()
    const saved = await saving.flush()
    await call('app.readyToClose', { unsaved: !saved || store.unread.rows.length > 0 })
  })
}
