/** The command could not do its job. The message is for the user, and the exit code is 2. */
export class Failure extends Error {
  /** Printed under the message, one to a line. */
  readonly details: string[];

  constructor(message: string, details: string[] = []) {
    super(message);
    this.details = details;
  }
}
