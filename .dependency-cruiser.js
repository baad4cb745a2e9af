const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

export default {
  forbidden: [
    rule('packages-know-no-apps', 'Apps use packages.', { path: '^packages/' }, { path: '^apps/' }),
    rule(
      'engine-stands-alone',
      'The engine uses nothing of ours.',
      { path: '^packages/engine/' },
      { path: '^packages/(?!engine/)' },
    ),
    rule(
      'runs-in-a-browser',
      'The engine and what the dashboard builds on it use no Node API.',
      { path: '^(packages/(engine|examples|search)|apps/web)/' },
      { dependencyTypes: ['core'] },
    ),
    rule(
      'verifier-shares-no-logic',
      'A check that shared code with the simulators would share their faults.',
      { path: '^packages/engine/src/verify/' },
      {
        path: '^packages/engine/src/(conventional|flexible|plant|schedule|work)/',
        dependencyTypesNot: ['type-only'],
      },
    ),
    rule(
      'dashboard-uses-graphql',
      'The dashboard reaches the server through GraphQL alone.',
      { path: '^apps/web/' },
      { path: '^apps/(?!web/)' },
    ),
    rule(
      'api-knows-no-clients',
      'The command line uses the API.',
      { path: '^apps/api/' },
      { path: '^apps/(?!api/)' },
    ),
    rule(
      'public-exports-only',
      "One workspace uses another by its package's name.",
      { path: '^((?:apps|packages)/[^/]+)/' },
      { path: '^(apps|packages)/[^/]+/src/', pathNot: '^$1/' },
    ),
    rule(
      'no-cycles',
      'Imports point one way.',
      {},
      { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    ),
    rule(
      'resolvable',
      'An import that is not found would escape the rules above.',
      {},
      { couldNotResolve: true },
    ),
  ],
  options: {
    doNotFollow: { path: ['node_modules', '/dist/', '/generated/'] },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: `${import.meta.dirname}/.ci/tsconfig.imports.json` },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
