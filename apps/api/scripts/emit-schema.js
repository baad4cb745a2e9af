// Writes schema.graphql from the resolvers.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { printSchema } from 'graphql';
import { format, resolveConfig } from 'prettier';
import { turbo } from '../../../scripts/tools.js';

// The API alone: a dashboard that already asks for a new field cannot be built until this file is written.
turbo('run', 'build', '--filter=@overtakt/api', '--output-logs=errors-only');
const { schema } = await import('../dist/graphql/schema.js');

const filepath = fileURLToPath(new URL('../schema.graphql', import.meta.url));
writeFileSync(filepath, await format(printSchema(schema), { ...(await resolveConfig(filepath)), filepath }));
