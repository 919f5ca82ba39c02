const REASONS = ['automatic', 'before-upgrade', 'before-restore'] as const

export type BackupReason = (typeof REASONS)[number]

export interface Backup {
  name: string
  reason: BackupReason
  time: Date
}

const NAME = new RegExp(
  `^(\\d{4}-\\d\\d-\\d\\dT\\d\\d)-(\\d\\d)-(\\d\\d\\.\\d{3}Z)-(${REASONS.join('|')})\\.sqlite$`,
)

const KEPT = { latest: 8, days: 14, months: 12, ofOtherReasons: 5 }

/** Sorts by time, and has no colon, which Windows forbids. */
export const stampOf = (time: Date): string => time.toISOString().replaceAll(':', '-')

export const backupName = (time: Date, reason: BackupReason): string => `${stampOf(time)}-${reason}.sqlite`

/** Newest first. A file named in any other way is the user's own, and is left out. */
export function backupsAmong(names: string[]): Backup[] {
  return names
    .toSorted()
    .reverse()
    .flatMap((name) => {
      const [, hour, minute, second, reason] = NAME.exec(name) ?? []
      const time = new Date(`${hour}:${minute}:${second}`)
      return reason && time.getTime() ? [{ name, reason: reason as BackupReason, time }] : []
    })
}

/** The newest backup of each day or month, as the first `length` characters of a name spell it. */
const newestOfEach = (backups: Backup[], length: number): Backup[] =>
  backups.filter(({ name }, at) => name.slice(0, length) !== backups[at - 1]?.name.slice(0, length))

/** Those that rotation drops. Days and months without a backup do not count, so a long break loses none. */
export function expiredBackups(backups: Backup[]): Backup[] {
  const [automatic, ...others] = REASONS.map((reason) => backups.filter((backup) => backup.reason === reason))
  const kept = new Set([
    ...automatic.slice(0, KEPT.latest),
    ...newestOfEach(automatic, 'yyyy-mm-dd'.length).slice(0, KEPT.days),
    ...newestOfEach(automatic, 'yyyy-mm'.length).slice(0, KEPT.months),
    ...others.flatMap((ofReason) => ofReason.slice(0, KEPT.ofOtherReasons)),
  ])
  return backups.filter((backup) => !kept.has(backup))
}
