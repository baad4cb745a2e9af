import type { Role } from '@/graphql/generated/graphql';

export const ROLES: Record<Role, { label: string; help: string }> = {
  OWNER: { label: 'Owner', help: 'Owners edit and run scenarios, and manage the members.' },
  EDITOR: { label: 'Editor', help: 'Editors create, edit and run scenarios.' },
  VIEWER: { label: 'Viewer', help: 'Viewers see scenarios and results, and change none of them.' },
};

export const ROLE_OPTIONS = (['OWNER', 'EDITOR', 'VIEWER'] as const).map((value) => ({
  value,
  label: ROLES[value].label,
}));
