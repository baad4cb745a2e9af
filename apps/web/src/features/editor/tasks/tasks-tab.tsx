import { formatPath, type Constraint } from '@overtakt/engine';
import { useMemo, useState } from 'react';
import { ImportIntoButton } from '@/features/import/import-into-button';
import { Stack } from '@/ui';
import { indexWithin, useEditing } from '../draft/context';
import { FaultsAt } from '../draft/fields';
import { idsOf, unusedId } from '../draft/paths';
import { Sheet } from '../sheet/sheet';
import { CONSTRAINT_COLUMNS, TASK_COLUMNS } from './columns';
import { PrecedenceGraph } from './precedence-graph';
import { taskRows, withTaskRows, type TaskRow } from './task-rows';

export function TasksTab() {
  const editing = useEditing();
  const { product } = editing.draft;
  const rows = useMemo(() => taskRows(product), [product]);
  const ids = useMemo(() => idsOf(product.tasks), [product.tasks]);
  const [chosen, choose] = useState(0);
  const task = product.tasks[chosen] ?? product.tasks.at(-1);
  const last = product.tasks.at(-1);

  const predecessorFaults = editing.faults.flatMap(({ path, message }) => {
    const constraint = product.constraints?.[indexWithin(path, ['product', 'constraints']) ?? -1];
    const row = constraint ? product.tasks.findIndex(({ id }) => id === constraint.to) : -1;
    return row < 0 ? [] : { path: formatPath(['product', 'tasks', row, 'after']), message };
  });

  const newTask = (index: number): TaskRow => ({
    id: unusedId(ids, `task-${index + 1}`),
    duration: 0,
    ...(last?.station !== undefined && { station: last.station }),
    ...(last?.band !== undefined && { band: last.band }),
  });
  const newConstraint = (): Constraint => ({ type: 'delay', from: task?.id ?? '', to: '' });

  return (
    <Stack>
      <FaultsAt paths={[['product'], ['product', 'tasks'], ['product', 'constraints']]} />
      <Sheet
        title="Tasks"
        description={
          editing.readOnly
            ? undefined
            : 'Paste from a spreadsheet into any cell. Copy the headings too, and rows are matched by id and columns by name.'
        }
        noun="task"
        path={['product', 'tasks']}
        rows={rows}
        columns={TASK_COLUMNS}
        newRow={newTask}
        onChange={(next) => editing.set(['product'], withTaskRows(product, next))}
        chosen={[chosen, choose]}
        relatedFaults={predecessorFaults}
        actions={<ImportIntoButton {...editing} kind="tasks" />}
      />
      {task && <PrecedenceGraph product={product} task={task} onChoose={choose} />}
      <Sheet
        title="Constraints"
        description="Every predecessor above is a row here, where it can get a delay, another type or options."
        noun="constraint"
        path={['product', 'constraints']}
        rows={product.constraints ?? []}
        columns={CONSTRAINT_COLUMNS}
        newRow={newConstraint}
        onChange={(next) => editing.set(['product', 'constraints'], next)}
      />
    </Stack>
  );
}
