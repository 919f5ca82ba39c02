export const importCommands = {}
