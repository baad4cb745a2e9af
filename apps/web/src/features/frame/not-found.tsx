import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { routes } from '@/routes';
import { Card, Empty, LinkButton, useDocumentTitle } from '@/ui';

export function NotFound({ what, children }: { what: string; children: ReactNode }) {
  useDocumentTitle('Not found');
  return (
    <Card>
      <h1 className="visually-hidden">Not found</h1>
      <Empty
        title={`There is no such ${what}`}
        icon={<SearchX />}
        actions={<LinkButton href={routes.home}>Go home</LinkButton>}
      >
        {children}
      </Empty>
    </Card>
  );
}
