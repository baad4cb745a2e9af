/** The input or the call is at fault. Its message is printed without a stack trace, and the exit status is 2. */
export class UserFault extends Error {
  override readonly name = 'UserFault';
}
