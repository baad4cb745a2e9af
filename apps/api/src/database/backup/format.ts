// A backup is gzipped text with one JSON value a line: a header, then `["table", {row}]` for each row, then a
// footer. Postgres writes and reads each row's JSON itself, so no value changes by passing through JavaScript.
import { z } from 'zod';

export const BACKUP_FORMAT = 1;

export const headerSchema = z.object({
  overtaktBackup: z.number(),
  createdAt: z.string(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(z.string()),
});

export type Header = z.infer<typeof headerSchema>;

export const footerLine = (rows: number) => JSON.stringify({ rows });

/** Some versions of Node's line reader also break at Unicode's own separators, which JSON leaves as they are. */
export function rowLine(table: string, json: string): string {
  return `["${table}",${json.replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')}]`;
}

export const tableOfLine = (line: string) => /^\["(\w+)",/.exec(line)?.[1];
