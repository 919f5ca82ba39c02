import { checkPackage } from './scripts/packaging/check-package.js'

// `${...}` in the strings here are electron-builder's own macros.

/** better-sqlite3 ships its binaries and needs no rebuild. The macro `${platform}` would name the build machine. */
const sqliteFor = (platform) => ({
  from: 'node_modules/better-sqlite3',
  to: 'node_modules/better-sqlite3',
  filter: ['package.json', 'lib/**', `prebuilds/${platform}-\${arch}.node`],
})

export default {
  appId: 'app.bidpath.desktop',
  copyright: 'Copyright © 2026 The Bidpath authors',
  directories: { output: 'dist', buildResources: 'resources' },
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  icon: 'resources/icon.png',
  // Bidpath is offline, and looks for no updates.
  publish: null,

  // Vite has bundled everything but better-sqlite3, which each system's `files` adds.
  files: ['out/{main,preload,renderer}/**'],
  asarUnpack: ['**/*.node'],
  npmRebuild: false,
  afterPack: checkPackage,

  // electron-builder adds Electron's and Chromium's licences itself.
  extraResources: [
    { from: 'resources/samples', to: 'samples' },
    { from: 'LICENSE', to: 'licences/bidpath.txt' },
    { from: 'out/main/licences.md', to: 'licences/main.md' },
    { from: 'out/renderer/licences.md', to: 'licences/window.md' },
    { from: 'node_modules/better-sqlite3/LICENSE', to: 'licences/better-sqlite3.txt' },
  ],

  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    // Flipping a fuse breaks the signature that Apple silicon demands even of an unsigned app.
    resetAdHocDarwinSignature: true,
  },

  win: { target: [{ target: 'nsis', arch: ['x64'] }], files: [sqliteFor('win32')] },
  nsis: { oneClick: false, allowToChangeInstallationDirectory: true, license: 'LICENSE' },
  mac: {
    target: [{ target: 'dmg', arch: ['x64', 'arm64'] }],
    files: [sqliteFor('darwin')],
    category: 'public.app-category.business',
    darkModeSupport: true,
  },
  linux: {
    target: [{ target: 'AppImage', arch: ['x64'] }],
    files: [sqliteFor('linux')],
    category: 'Office',
    executableName: 'bidpath',
  },
  // By default its menu entry would turn the sandbox off.
  appImage: { executableArgs: [] },
}
