import { FileUp } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { classNames } from '@/ui';
import styles from './import.module.css';

const FILE_TYPES = '.xlsx,.xlsm,.csv,.tsv,.txt,.alb,.in2,.stg';

interface DropZoneProps {
  label: string;
  onFile: (file: File) => void;
  children: ReactNode;
}

/** The file input covers the whole zone, so the browser itself handles a click, a drop and the keyboard. */
export function DropZone({ label, onFile, children }: DropZoneProps) {
  const [isOver, setOver] = useState(false);
  return (
    <div className={classNames(styles.drop, isOver && styles.over)}>
      <input
        type="file"
        aria-label={label}
        accept={FILE_TYPES}
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={() => setOver(false)}
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) onFile(file);
          target.value = '';
        }}
      />
      <FileUp />
      <strong>{label}</strong>
      <span className="muted small">{children}</span>
    </div>
  );
}
