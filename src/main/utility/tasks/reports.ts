export const reportTasks = {}
