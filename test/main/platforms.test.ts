// The store's decisions, given the values that each system reports.
import { expect, test } from 'vitest'
import { causeOfRefusal } from '../../src/files/held-files'
import { isShare } from '../../src/main/store/network-share'

const file = (mode) => ({ mode, isDirectory: () => false })
const folder = { mode: 0o40666, isDirectory: () => true }

test.each([
  ['a file that Excel holds', 'win32', 'EPERM', file(0o100666), 'EBUSY'],
  ['a new file that a scanner holds', 'win32', 'EPERM', undefined, 'EBUSY'],
  ['a held file on a share', 'win32', 'EACCES', file(0o100666), 'EBUSY'],
  ['a read-only file', 'win32', 'EPERM', file(0o100444), 'EPERM'],
  ['a folder', 'win32', 'EPERM', folder, 'EISDIR'],
  ['a full disk', 'win32', 'ENOSPC', undefined, 'ENOSPC'],
  ['a file locked in the Finder', 'darwin', 'EPERM', file(0o100644), 'EPERM'],
])('a rename refused for %s on %s', (_what, platform, code, target, cause) => {
  expect(causeOfRefusal({ platform, code, target })).toBe(cause)
})

test.each([
  ['C:\\Users\\Zoë\\AppData\\Roaming\\Bidpath', false],
  ['\\\\?\\C:\\Users\\Zoë\\AppData\\Roaming\\Bidpath', false],
  ['\\\\?\\Volume{26a21bda-a627-11d7-9931-806e6f6e6963}\\Bidpath', false],
  ['\\\\files\\home$\\zoë\\AppData\\Roaming\\Bidpath', true],
  ['\\\\?\\UNC\\files\\home$\\zoë\\Bidpath', true],
])('on Windows, a drive letter that stands for %s is a share: %s', (realPath, shared) => {
  expect(
    isShare({ platform: 'win32', paths: ['H:\\Bidpath', realPath], fileSystem: 0, systemFileSystem: 0 }),
  ).toBe(shared)
})

test.each([
  ['darwin', 'the system’s own kind of disk', 26, 26, false],
  ['darwin', 'any other kind', 30, 26, true],
  ['linux', 'ext4 beside Btrfs', 0xef53, 0x9123683e, false],
  ['linux', 'CIFS', 0xff534d42, 0xef53, true],
  ['linux', 'NFS, even as the system’s disk', 0x6969, 0x6969, true],
])('on %s, %s', (platform, _kind, fileSystem, systemFileSystem, shared) => {
  expect(isShare({ platform, paths: ['/home/zoë'], fileSystem, systemFileSystem })).toBe(shared)
})
