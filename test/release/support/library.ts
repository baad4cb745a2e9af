import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../../scripts/tools.js';

/** A user's strict project, with no types of Node or of a browser. */
const OPTIONS = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/** The names of the values and types that `import … from 'overtakt'` offers. */
export function libraryExports(): string[] {
  const entry = join(ROOT, 'dist/index.d.ts');
  const program = ts.createProgram([entry], OPTIONS);
  const checker = program.getTypeChecker();
  const library = checker.getSymbolAtLocation(program.getSourceFile(entry));
  return checker
    .getExportsOfModule(library)
    .map(({ name }) => name)
    .sort();
}

export function typeErrorsOf(file: string): string[] {
  return ts
    .getPreEmitDiagnostics(ts.createProgram([file], OPTIONS))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}
