export const CHANNELS = {
  invoke: 'bidpath:invoke',
  cancel: 'bidpath:cancel',
  event: 'bidpath:event',
} as const
