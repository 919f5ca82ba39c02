import { EventEmitter } from 'node:events'
import { failureOf } from '../../failure'
import type { Preferences } from '../../preferences'
import type { Backups } from '../../store/backups'
import type { CopyOrder } from './copy-backups'

const DAY_MS = 24 * 3_600_000

/** Longer than a weekend, so that a laptop away from the office is not nagged. */
const OVERDUE_MS = 3 * DAY_MS

export interface SecondFolderState {
  folder: string
  /** When it last had every backup. */
  reachedAt: Date
  /** Why the latest try failed, if it did. */
  problem?: string
}

/**
 * The folder, such as a share or a synced one, that gets a copy of every backup. Only `copy` ever touches it.
 * It emits `overdue`, at most once a day, when it has been out of reach for long.
 */
export class SecondFolder extends EventEmitter<{ overdue: [SecondFolderState] }> {
  private copying?: Promise<void>
  private stopping = new AbortController()
  private newestCopied?: string
  private problem?: string
  private warnedAt = -Infinity

  constructor(
    private readonly backups: Backups,
    private readonly preferences: Pick<Preferences, 'get' | 'merge'>,
    private readonly copy: (order: CopyOrder, signal: AbortSignal) => Promise<void>,
  ) {
    super()
  }

  /** `undefined` while no folder is chosen. */
  state(): SecondFolderState | undefined {
    const { folder, reachedAt = 0 } = this.preferences.get('secondBackups') ?? {}
    return folder ? { folder, reachedAt: new Date(reachedAt), problem: this.problem } : undefined
  }

  /** Takes the folder into use once a backup has arrived there. If none can, it throws, and nothing changes. */
  async choose(folder: string): Promise<void> {
    await this.copy({ from: this.backups.folder, to: folder, isNew: true }, this.stopping.signal)
    await this.forget()
    this.preferences.merge('secondBackups', { folder, reachedAt: Date.now() })
    void this.catchUp()
  }

  /** The backups that are there stay. */
  async forget(): Promise<void> {
    this.preferences.merge('secondBackups', { folder: undefined, reachedAt: undefined })
    this.stop()
    await this.copying
    this.stopping = new AbortController()
    this.newestCopied = this.problem = undefined
  }

  /** Copies the backups that the folder lacks. It never fails, and may take minutes: do not make the user wait. */
  async catchUp(): Promise<void> {
    // The copy under way may have listed the backups before the newest was made.
    await this.copying
    await (this.copying ??= this.copyOnce(this.stopping.signal).finally(() => (this.copying = undefined)))
  }

  /** Ends any copy under way, and starts no other. */
  stop(): void {
    this.stopping.abort()
  }

  private async copyOnce(signal: AbortSignal): Promise<void> {
    const state = this.state()
    if (!state || signal.aborted) return
    try {
      const newest = this.backups.list().at(0)?.name
      if (newest === this.newestCopied) return
      await this.copy({ from: this.backups.folder, to: state.folder }, signal)
      this.newestCopied = newest
      this.problem = undefined
      this.preferences.merge('secondBackups', { reachedAt: Date.now() })
    } catch (error) {
      if (signal.aborted) return
      this.problem = failureOf(error).message
      if (Date.now() - state.reachedAt.getTime() < OVERDUE_MS || Date.now() - this.warnedAt < DAY_MS) return
      this.warnedAt = Date.now()
      this.emit('overdue', { ...state, problem: this.problem })
    }
  }
}
