import { InputError } from '../../feedback/problem'
import { usePortfolioStore } from '../stores/portfolio'
import { useShellStore } from '../stores/shell'
import { onMenu } from './menu'
import { exportPortfolio, importPortfolio } from './portfolio-files'
import { SCREENS } from './screens'

/** Answers the menu's items that concern the window as a whole. */
export function useMenuActions(): void {
  const shell = useShellStore()
  const store = usePortfolioStore()

  const withPortfolio = (action: () => unknown) => () => {
    if (store.id === null) throw new InputError('Open a portfolio first.')
    return action()
  }

  for (const { name } of SCREENS) onMenu(`go:${name}`, () => shell.go(name))
  for (const theme of ['system', 'light', 'dark'] as const)
    onMenu(`theme:${theme}`, () => shell.remember({ theme }))
  onMenu('formats', () => (shell.dialog = 'formats'))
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
}
