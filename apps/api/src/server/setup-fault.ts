/** A fault in how the server is set up, which one line explains to whoever runs it. */
export class SetupFault extends Error {
  override name = 'SetupFault';
}
