// Writes schema.graphql from the built resolvers.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { printSchema } from 'graphql';
import { format, resolveConfig } from 'prettier';
import { schema } from '../dist/graphql/schema.js';

const filepath = fileURLToPath(new URL('../schema.graphql', import.meta.url));
writeFileSync(filepath, await format(printSchema(schema), { ...(await resolveConfig(filepath)), filepath }));
