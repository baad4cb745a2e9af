import type { RunResult } from '@overtakt/engine';
import { completionTable, replicationsTable, resultsTable, savingsTable } from '@overtakt/report';
import { TableCard } from '@/charts';
import { Stack } from '@/ui';
import { subjectsOf } from './subjects';

export function TablesSection({ run }: { run: RunResult }) {
  const subjects = subjectsOf(run);
  return (
    <Stack>
      {[completionTable(run), resultsTable(run), savingsTable(run), replicationsTable(run)]
        .filter(({ rows }) => rows.length > 0)
        .map((table) => (
          <TableCard key={table.id} table={table} series={subjects} />
        ))}
    </Stack>
  );
}
