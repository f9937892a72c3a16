/** An error that the user can fix. Commands print its message alone, with no stack trace. */
export class UserError extends Error {}
