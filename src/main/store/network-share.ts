import { realpathSync, statfsSync } from 'node:fs'
import { dirname } from 'node:path'

/** What the system reports of a folder. */
interface FolderFacts {
  platform: string
  /** As given, and with links and mapped drive letters resolved. */
  paths: string[]
  /** The `type` that `statfs` gives for the folder, and for the system's own disk. */
  fileSystem: number
  systemFileSystem: number
}

/** From statfs(2). FUSE may be anything, such as sshfs, so it counts too. */
const LINUX_SHARES = {
  nfs: 0x6969,
  smb: 0x517b,
  cifs: 0xff534d42,
  smb2: 0xfe534d42,
  afs: 0x5346414f,
  ceph: 0x00c36400,
  plan9: 0x01021997,
  fuse: 0x65735546,
}

/** `\\server\share` or `\\?\UNC\server\share`, but not a local `\\?\C:\` or `\\.\C:\`. */
const WINDOWS_SHARE = /^\\\\(\?\\UNC\\|(?![?.]\\))/i

/** To take a local disk for a share costs only some speed, so doubt counts as a share. */
export function isShare({ platform, paths, fileSystem, systemFileSystem }: FolderFacts): boolean {
  if (platform === 'win32') return paths.some((path) => WINDOWS_SHARE.test(path))
  // macOS numbers its kinds of file system as it loads them, so only a comparison means anything.
  if (platform === 'darwin') return fileSystem !== systemFileSystem
  return Object.values(LINUX_SHARES).includes(fileSystem)
}

function orElse<Value>(ask: () => Value, otherwise: Value): Value {
  try {
    return ask()
  } catch {
    return otherwise
  }
}

/** Whether the file, which need not exist yet, is on a network share. */
export function isOnShare(path: string): boolean {
  const folder = dirname(path)
  // Some drives' drivers answer neither question.
  const typeOf = (place: string) => orElse(() => statfsSync(place).type, 0)
  return isShare({
    platform: process.platform,
    paths: [folder, orElse(() => realpathSync.native(folder), folder)],
    fileSystem: typeOf(folder),
    systemFileSystem: typeOf('/'),
  })
}
