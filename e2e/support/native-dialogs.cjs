// Loaded into main before the app. Playwright cannot reach native dialogs, so this answers them as the test has said.
const { dialog } = require('electron')

const dialogs = { open: [], save: [], message: JSON.parse(process.env.BIDPATH_ANSWERS ?? '[]'), shown: [] }
globalThis.nativeDialogs = dialogs

function answer(kind, args) {
  const options = args.at(-1)
  dialogs.shown.push({ kind, ...options })
  return [dialogs[kind].shift(), options]
}

dialog.showOpenDialog = async (...args) => {
  const [filePaths] = answer('open', args)
  return { canceled: !filePaths, filePaths: filePaths ?? [] }
}

dialog.showSaveDialog = async (...args) => {
  const [filePath] = answer('save', args)
  return { canceled: !filePath, filePath: filePath ?? '' }
}

// A question that the test has not answered stays open, as it would for a user.
dialog.showMessageBox = async (...args) => {
  const { buttons } = args.at(-1)
  if (!buttons) {
    dialogs.shown.push({ kind: 'message', ...args.at(-1) })
    return { response: 0 }
  }
  let [button] = answer('message', args)
  while (!button) {
    await new Promise((resolve) => setTimeout(resolve, 20))
    button = dialogs.message.shift()
  }
  if (!buttons.includes(button)) throw new Error(`No button "${button}" among: ${buttons.join(', ')}`)
  return { response: buttons.indexOf(button) }
}
