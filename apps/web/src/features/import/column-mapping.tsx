import { COLUMN_ROLES } from '@overtakt/files/vocabulary';
import { classNames, Select } from '@/ui';
import styles from './import.module.css';
import type { ReadingProps } from './reading-settings';
import { ROLE_LABELS } from './wording';

/** Roles that several columns can have at once. */
const SHARED = new Set([
  'predecessors',
  'successors',
  'from',
  'to',
  'options',
  'unless',
  'option',
  'start',
  'end',
]);

/** The file's columns with their first values, each under a choice of what it holds. */
export function ColumnMapping({ kind, file, preview, onChange }: ReadingProps) {
  const roles = [
    { value: 'unused', label: 'Not used' },
    ...COLUMN_ROLES[kind].map((role) => ({ value: role, label: ROLE_LABELS[role] })),
  ];
  const corrected = new Map(file.columns?.map(({ column, role }) => [column, role]));
  const roleOf = ({ letter, role }: { letter: string; role?: string | null }) =>
    corrected.get(`#${letter}`) ?? role ?? 'unused';

  function assign(letter: string, role: string) {
    const next = new Map(corrected);
    // Naming one column for a role ends the search for others, so those that stay are named too.
    for (const other of preview.columns.filter((column) => role !== 'unused' && roleOf(column) === role)) {
      next.set(`#${other.letter}`, SHARED.has(role) ? role : 'unused');
    }
    next.set(`#${letter}`, role);
    onChange({ ...file, columns: Array.from(next, ([column, given]) => ({ column, role: given })) });
  }

  return (
    <div className={styles.mapping} role="group" aria-label="Columns">
      {preview.columns.map((column) => (
        <div
          key={column.letter}
          className={classNames(styles.column, roleOf(column) === 'unused' && styles.unused)}
        >
          <Select
            hideLabel
            label={`Column ${column.letter}${column.header && `, ${column.header},`} holds`}
            value={roleOf(column)}
            options={roles}
            onChange={(role) => assign(column.letter, role)}
          />
          <strong className="truncate" title={column.header}>
            {column.header && <span className={styles.letter}>{column.letter}</span>}
            {column.header || `Column ${column.letter}`}
          </strong>
          {column.samples.map((sample, index) => (
            <span key={index} className="truncate" title={sample}>
              {sample || '\u00a0'}
            </span>
          ))}
        </div>
      ))}
    </div>
  );
}
