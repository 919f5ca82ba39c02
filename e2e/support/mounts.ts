// Real faults of a real file system, mounted where only one launch of the app sees them. Linux only.
import { spawnSync } from 'node:child_process'
import { tmpdir } from 'node:os'

const UNSHARE = 'unshare --map-root-user --mount'

const works = (command: string) =>
  process.platform === 'linux' && spawnSync(`${UNSHARE} sh -c '${command}'`, { shell: true }).status === 0

/** The options for `app.launch`. `mount` is a line of sh with no single quote in it. */
export const mounted = (mount: string) => ({
  shell: `exec ${UNSHARE} sh -c '${mount} && exec "$@"' sh "$@"`,
  args: ['--no-sandbox'],
})

export const canMount = () => works('true')

/** A FUSE file system whose server never answers, so that every call to it waits, as with a share that hangs. */
const hanging = (folder: string) =>
  `exec 9<>/dev/fuse && mount -i -t fuse -o fd=9,rootmode=40000,user_id=0,group_id=0 hanging "${folder}"`

export const canMountHanging = () => works(hanging(tmpdir()))

export const withHangingFolder = (folder: string) => mounted(hanging(folder))
