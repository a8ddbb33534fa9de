/** The command could not do its job. The message is for the user, and the exit code is 2. */
export class Failure extends Error {}
