import { z } from 'zod'
import { formatChoices } from '../../notation/region'
import { command } from '../command'

export const settingsSchema = z
  .strictObject({
    theme: z.enum(['system', 'light', 'dark']),
    lastPortfolio: z.int(),
    lastScreen: z.string().max(100),
    showAdvanced: z.boolean(),
    formats: formatChoices,
  })
  .partial()

export type Settings = z.infer<typeof settingsSchema>

export interface Startup {
  version: string
  platform: string
  /** The system's language and country, such as `en-NZ`. */
  locale: string
  settings: Settings
}

export const appCommands = {
  /** On the very first launch, main has stored the contractor sample and names it in `lastPortfolio`. */
  'app.startup': command(z.undefined()).answers<Startup>(),
  /** Merges into the stored settings, and applies `theme` to `prefers-color-scheme`. */
  'app.remember': command(settingsSchema).answers<void>(),
  /** Answers the `closing` event. With `unsaved`, main asks the user before it closes the window. */
  'app.readyToClose': command(z.strictObject({ unsaved: z.boolean() })).answers<void>(),
}
