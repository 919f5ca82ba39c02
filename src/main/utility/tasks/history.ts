export const historyTasks = {}
