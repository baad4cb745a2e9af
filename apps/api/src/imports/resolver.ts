import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../access/context.js';
import { COST, costing, doc } from '../graphql/fields.js';
import type { Upload } from './read.js';
import { applyImport, previewImport, type ImportRequest } from './service.js';
import { ApplyImportInput, ImportFileInput, ImportOutcome, ImportPreview } from './types.js';

@Resolver()
export class ImportResolver {
  @Mutation(
    () => [ImportPreview],
    costing(COST.background, doc('Shows how each file would be read. It stores nothing.')),
  )
  previewImport(@Ctx() context: Context, @Arg('files', () => [ImportFileInput]) files: Upload[]) {
    return previewImport(context, files);
  }

  @Mutation(
    () => ImportOutcome,
    costing(COST.background, doc('Makes a scenario or a version from files. For editors.')),
  )
  applyImport(@Ctx() context: Context, @Arg('input', () => ApplyImportInput) input: ImportRequest) {
    return applyImport(context, input);
  }
}
