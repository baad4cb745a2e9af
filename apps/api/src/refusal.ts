export type RefusalCode = 'UNAUTHENTICATED' | 'NOT_FOUND' | 'FORBIDDEN' | 'BAD_INPUT' | 'LIMIT_EXCEEDED';

/** The request is at fault, not the server, and the message is fit to show. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: RefusalCode,
    message: string,
  ) {
    super(message);
  }
}

/** The one answer for what does not exist and for what the viewer may not see. */
export const notFound = (what: string) => new Refusal('NOT_FOUND', `There is no such ${what}.`);

export const badInput = (message: string) => new Refusal('BAD_INPUT', message);

export function checkLimit(what: string, amount: number, limit: number, advice = ''): void {
  if (amount <= limit) return;
  const message = `Too many ${what}: ${amount.toLocaleString('en')}. The limit is ${limit.toLocaleString('en')}.`;
  throw new Refusal('LIMIT_EXCEEDED', `${message} ${advice}`.trim());
}
