import * as z from 'zod';
import { API_LIMITS } from './limits.js';
import { badInput } from './refusal.js';

/** Text for a column: Postgres cannot hold a NUL. */
export const storable = (text: string) => text.replaceAll('\0', '\uFFFD');

export function optionalText(what: string, text: string | null | undefined, maxLength: number): string {
  const trimmed = (text ?? '').trim();
  if (trimmed.length > maxLength) throw badInput(`${what} is longer than ${maxLength} characters.`);
  return storable(trimmed);
}

export function requiredText(what: string, text: string, maxLength: number = API_LIMITS.nameLength): string {
  const checked = optionalText(what, text, maxLength);
  if (!checked) throw badInput(`${what} is empty.`);
  return checked;
}

export function wholeNumber(what: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw badInput(`${what} must be a whole number from ${min} to ${max}.`);
}

export function emailAddress(text: string): string {
  const email = optionalText('The email address', text, API_LIMITS.emailLength).toLowerCase();
  if (z.email().safeParse(email).success) return email;
  throw badInput(`${JSON.stringify(text.slice(0, 80))} is not an email address.`);
}

export function checkNewPassword({ length }: string): void {
  const { minPasswordLength: least, maxPasswordLength: most } = API_LIMITS;
  if (length < least || length > most) throw badInput(`A password has ${least} to ${most} characters.`);
}

/** GraphQL leaves an argument out with null as well as with undefined; the packages know only the second. */
export function withoutNulls<T extends object>(input: T): { [Key in keyof T]: Exclude<T[Key], null> } {
  const entries = Object.entries(input).filter(([, value]) => value !== null && value !== undefined);
  return Object.fromEntries(entries) as { [Key in keyof T]: Exclude<T[Key], null> };
}
