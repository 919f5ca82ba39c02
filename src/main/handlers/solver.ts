import { solverCommands, studyCommands } from '../../ipc/commands/solver'
import type { Context, Handlers } from '../context'
import type { RunOptions } from '../utility/host'
import type { TaskInput, TaskName } from '../utility/tasks'

const passedOn = { ...solverCommands, ...studyCommands }

/** Each command is the utility process's task of the same name. */
export const solverHandlers = ({ utility }: Context) =>
  Object.fromEntries(
    Object.keys(passedOn).map((name): [string, unknown] => [
      name,
      (input: TaskInput<TaskName>, call: RunOptions) => utility.run(name as TaskName, input, call),
    ]),
  ) as Handlers<typeof passedOn>
