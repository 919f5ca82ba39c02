import { readFileSync, writeFileSync } from 'node:fs'
import { z } from 'zod'
import { renameWhenFreeSync } from '../files/held-files'
import { settingsSchema } from '../ipc/commands/app'
import { logFault } from './log'

/** A part that cannot be read is dropped alone, so that it does not take the second backup folder with it. */
const part = <Shape extends z.ZodType>(shape: Shape) => shape.optional().catch(undefined)

const schema = z.object({
  settings: part(settingsSchema),
  window: part(z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), maximized: z.boolean() })),
  secondBackups: part(z.object({ folder: z.string().optional(), reachedAt: z.int().optional() })),
  folders: part(z.record(z.string(), z.string())),
})

type Values = z.infer<typeof schema>

/** How this user likes the app. Kept out of the database, so that a restore leaves it alone. */
export class Preferences {
  private values: Values

  constructor(private readonly path: string) {
    try {
      this.values = schema.parse(JSON.parse(readFileSync(path, 'utf8')))
    } catch {
      this.values = {}
    }
  }

  get<Key extends keyof Values>(key: Key): Values[Key] {
    return this.values[key]
  }

  /** A preference that cannot be stored is no reason to stop the user's work. */
  merge<Key extends keyof Values>(key: Key, changes: NonNullable<Values[Key]>): void {
    this.values = { ...this.values, [key]: { ...this.values[key], ...changes } }
    try {
      // At once, since the window's place is stored as the app quits.
      writeFileSync(`${this.path}.part`, JSON.stringify(this.values), { flush: true })
      renameWhenFreeSync(`${this.path}.part`, this.path)
    } catch (error) {
      logFault('Storing the preferences', error)
    }
  }
}
