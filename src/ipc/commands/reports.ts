export const reportCommands = {}
