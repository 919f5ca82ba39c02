import type { LaneName } from './messages'

/** The work that each thread can do. A thread loads only its own, and keeps their module state between jobs. */
export const loadTasks = {
  solver: async () => (await import('../../solver/queries')).solverQueries,
  study: async () => (await import('../../solver/queries')).studyQueries,
  data: async () => ({
    ...(await import('./tasks/portfolios')).portfolioTasks,
    ...(await import('./tasks/history')).historyTasks,
    ...(await import('./tasks/imports')).importTasks,
    ...(await import('./tasks/reports')).reportTasks,
  }),
} satisfies Record<LaneName, unknown>

type TasksOf<Lane extends LaneName> = Awaited<ReturnType<(typeof loadTasks)[Lane]>>
type Tasks = TasksOf<'solver'> & TasksOf<'study'> & TasksOf<'data'>

export type TaskName = keyof Tasks
export type TaskInput<Name extends TaskName> = Parameters<Tasks[Name]>[0]
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>
