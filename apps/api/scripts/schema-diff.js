// Compares a database with the Prisma schema, through the WebAssembly build of Prisma's schema engine.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';

export const prismaSchema = readFileSync(new URL('../../../prisma/schema.prisma', import.meta.url), 'utf8');

// The adapter does not know the catalogue's "char" and name types; they read well as text.
const AS_TEXT = { 18: 25, 19: 25, 1002: 1009, 1003: 1009 };

class CatalogueClient extends pg.Client {
  constructor(options) {
    super(options);
    this.connection.on('rowDescription', ({ fields }) => {
      for (const field of fields) field.dataTypeID = AS_TEXT[field.dataTypeID] ?? field.dataTypeID;
    });
  }
}

const entry = createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm');
const { instance } = await WebAssembly.instantiate(readFileSync(entry.replace(/\.js$/, '_bg.wasm')), {
  './schema_engine_bg.js': bindings,
});
bindings.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start();

/** The SQL that would bring the database in line with the schema; empty if they agree. */
export async function missingSql(databaseUrl, schema = prismaSchema) {
  const pool = new pg.Pool({ connectionString: databaseUrl, Client: CatalogueClient });
  const files = [{ path: 'schema.prisma', content: schema }];
  try {
    const engine = await bindings.SchemaEngine.new(
      { datamodels: [['schema.prisma', schema]] },
      () => {},
      bindMigrationAwareSqlAdapterFactory(new PrismaPg(pool)),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? '' : stdout;
  } finally {
    await pool.end();
  }
}
