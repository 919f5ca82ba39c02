import { app } from 'electron'
import { localeIn } from '../notation/region'

/** The language and country that the system reports, or else those of Chromium's own language. */
export const systemLocale = (): string =>
  localeIn(app.getSystemLocale()) ?? localeIn(app.getLocale()) ?? 'en-US'
