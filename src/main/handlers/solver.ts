import { solverCommands, studyCommands } from '../../ipc/commands/solver'
import type { Context, Handlers } from '../context'
import type { RunOptions } from '../utility/host'
import type { TaskInput, TaskOutput } from '../utility/tasks'

const passedOn = { ...solverCommands, ...studyCommands }

type Name = keyof typeof passedOn

/** Each command is the utility process's task of the same name, and the types check that the two agree. */
export function solverHandlers({ utility }: Context): Handlers<typeof passedOn> {
  const handlers = (Object.keys(passedOn) as Name[]).map((name) => [
    name,
    (input: TaskInput<Name>, call: RunOptions) => utility.run(name, input, call),
  ])
  return Object.fromEntries(handlers) as {
    [Task in Name]: (input: TaskInput<Task>, call: RunOptions) => Promise<TaskOutput<Task>>
  }
}
