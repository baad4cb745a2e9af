import { FileUp } from 'lucide-react';
import type { DraftProps } from '@/features/editor/draft-props';
import { routes } from '@/routes';
import { LinkButton, useSearchParam } from '@/ui';

const IMPORTS = {
  tasks: { step: 'tasks', label: 'Import a task table' },
  errors: { step: 'log', label: 'Import a downtime log' },
  cars: { step: 'orders', label: 'Import an order list' },
};

/** Opens the wizard for the scenario that the editor shows. */
export function ImportIntoButton({
  kind,
  readOnly,
}: Pick<DraftProps, 'readOnly'> & { kind: keyof typeof IMPORTS }) {
  const [into] = useSearchParam('id');
  if (readOnly || !into) return null;
  const { step, label } = IMPORTS[kind];
  return (
    <LinkButton icon={<FileUp />} href={`${routes.import}?${new URLSearchParams({ into, step }).toString()}`}>
      {label}
    </LinkButton>
  );
}
