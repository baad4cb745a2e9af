import { Check, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Notice } from '@/ui';
import styles from './import.module.css';
import type { Note, Refusal } from './queries';

/** What was used and assumed, with the warnings first. */
export function Notes({ notes }: { notes: readonly Note[] }) {
  const isWarning = ({ level }: Note) => level === 'warning';
  return (
    <ul className={styles.notes}>
      {[...notes.filter(isWarning), ...notes.filter((note) => !isWarning(note))].map((note, index) => (
        <li key={index} className={isWarning(note) ? styles.warning : 'muted'}>
          {isWarning(note) ? <TriangleAlert role="img" aria-label="Warning" /> : <Check />}
          <span>{note.message}</span>
        </li>
      ))}
    </ul>
  );
}

export function RefusalNotice({ refusal, children }: { refusal: Refusal; children?: ReactNode }) {
  const where = [refusal.file, refusal.place].filter(Boolean).join(', ');
  const title = refusal.file ? where : where ? `Check ${where}` : 'This cannot be imported yet';
  return (
    <Notice tone="danger" title={title} actions={children}>
      {refusal.reason}
      {refusal.setting === 'columns' && ' Say below what each column holds.'}
    </Notice>
  );
}
