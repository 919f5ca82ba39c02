import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { copyBackups } from '../../src/main/safekeeping/second-folder/copy-backups'
import { backupName } from '../../src/main/store/backup-names'
import { scratchFolder } from './scratch-folder'

const nameAt = (minute) => backupName(new Date(Date.UTC(2027, 0, 1, 0, minute)), 'before-restore')

function folders(here, there = []) {
  const [from, to] = [here, there].map((minutes) => {
    const folder = join(scratchFolder(), 'Sauvegardes été')
    mkdirSync(folder)
    for (const minute of minutes) writeFileSync(join(folder, nameAt(minute)), `backup ${minute}`)
    return folder
  })
  return { from, to }
}

test('the second folder gets what it lacks, rotates as the first does, and keeps the user’s own files', async () => {
  const order = folders([5, 6, 7], [1, 2, 3, 4, 5])
  writeFileSync(join(order.to, 'mine.sqlite'), '')
  await copyBackups(order)
  expect(readdirSync(order.to).sort()).toEqual([...[3, 4, 5, 6, 7].map(nameAt), 'mine.sqlite'])
})

test('a copy that was cut short is made again', async () => {
  const order = folders([1])
  writeFileSync(join(order.to, nameAt(1)), 'back')
  await copyBackups(order)
  expect(readFileSync(join(order.to, nameAt(1)), 'utf8')).toBe('backup 1')
})

test('a folder that has gone is not made again, since its share may only be unmounted', async () => {
  const order = folders([1])
  rmSync(order.to, { recursive: true })
  await expect(copyBackups(order)).rejects.toMatchObject({ code: 'ENOENT' })
  expect(existsSync(order.to)).toBe(false)
})
