import { Command, CommanderError } from 'commander'
import { description, version } from '../../package.json'
import { InputError } from '../feedback/problem'
import { plain } from './output'

const BAD_INPUT = 2
const ORDER = ['plan', 'simulate', 'export', 'history', 'fit', 'replay']
const modules = import.meta.glob<{ register(program: Command): void }>(
  './{plan,simulate,export,history,fit,replay}.ts',
)

const program = new Command('bidpath').description(description).version(version).exitOverride()
// Only the command that was asked for is loaded, as the spreadsheet readers are slow to start.
for (const name of ORDER.includes(process.argv[2]) ? [process.argv[2]] : ORDER) {
  ;(await modules[`./${name}.ts`]?.())?.register(program)
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

try {
  await program.parseAsync()
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && BAD_INPUT
  else if (error instanceof InputError) {
    console.error(error.message.split('\n').map(plain).join('\n'))
    process.exitCode = BAD_INPUT
  } else throw error
}
