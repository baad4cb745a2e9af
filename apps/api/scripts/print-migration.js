// Prints the next migration: what prisma/schema.prisma has and the database at DATABASE_URL lacks.
import { missingSql } from './schema-diff.js';

if (!process.env.DATABASE_URL) {
  console.error('Set DATABASE_URL to a database that has all the migrations so far.');
  process.exit(2);
}
process.stdout.write(await missingSql(process.env.DATABASE_URL));
