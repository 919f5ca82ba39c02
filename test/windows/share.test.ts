import { mkdtempSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { DataFile } from '../../src/main/store/data-file'
import { connectToRead } from '../../src/main/store/database'
import { isOnShare } from '../../src/main/store/network-share'
import { scratchFolder } from '../main/scratch-folder'
import { add, namesIn, opened } from '../main/stores'

/** A path such as `\\files\home`. Under Wine it is a local folder by that name. */
const share = process.env.BIDPATH_SHARE

describe.runIf(share)('with AppData redirected to a share', () => {
  test('the share is told from a local disk', () => {
    const places = [share, scratchFolder()].map((folder) => isOnShare(join(folder, 'bidpath.sqlite')))
    expect(places).toEqual([true, false])
  })

  test('the data is saved without a write-ahead log, read by a second connection, backed up and restored', async () => {
    const file = new DataFile(join(mkdtempSync(join(share, 'Zoë ')), 'data'))
    await file.create(() => {})
    const store = await opened(file)
    add(store, 'Old')
    expect(readdirSync(file.folder)).toEqual(['bidpath.sqlite'])
    const backup = await file.backups.add(store.db, 'automatic')
    add(store, 'New')

    const reader = connectToRead(file.path)
    expect(namesIn(reader)).toEqual(['New', 'Old'])
    reader.close()
    await store.restore(backup)
    expect(namesIn(store.db)).toEqual(['Old'])
  })
})
