import { formatPath, type Path } from '@overtakt/engine';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { Notice, NumberField, parseNumbers, Stack, TextArea, TextField } from '@/ui';
import styles from '../editor.module.css';
import { useEditing, usePlace } from './context';
import { factsAt } from './field-facts';

interface At {
  path: Path;
  label: string;
  /** By default the format's own, as is the placeholder. */
  help?: ReactNode;
  placeholder?: string;
}

/** Fields in as many columns as fit. */
export function Fields({ children }: { children: ReactNode }) {
  return <div className={styles.fields}>{children}</div>;
}

export function NumberAt({ path, ...rest }: At & Pick<ComponentProps<typeof NumberField>, 'unit' | 'scale'>) {
  const { ref, value, type, fault, disabled } = usePlace(path);
  return (
    <NumberField
      {...factsAt(path)}
      {...rest}
      {...{ ref, fault, disabled }}
      value={typeof value === 'number' ? value : undefined}
      onChange={type}
    />
  );
}

export function TextAt({ path, rows, ...rest }: At & { rows?: number }) {
  const { ref, value, type, fault, disabled } = usePlace(path);
  const props = {
    ...factsAt(path),
    ...rest,
    ref,
    fault,
    disabled,
    value: typeof value === 'string' ? value : '',
    onChange: (text: string) => type(text || undefined),
  };
  return rows ? <TextArea {...props} rows={rows} /> : <TextField {...props} />;
}

export function NumberListAt({ path, rows, ...rest }: At & { rows?: number }) {
  const { ref, value, type, fault, disabled } = usePlace(path);
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  const numbers = Array.isArray(value) ? (value as number[]) : [];
  const props = {
    ...factsAt(path),
    ...rest,
    ref,
    disabled,
    fault: numbers.some(Number.isNaN) ? 'Enter numbers, with a space between them.' : fault,
    value: typed && typed.value === value ? typed.text : numbers.join(', '),
    onChange(text: string) {
      const read = text.trim() === '' ? undefined : parseNumbers(text);
      setTyped({ text, value: read });
      type(read);
    },
  };
  return rows ? <TextArea {...props} rows={rows} /> : <TextField {...props} />;
}

/** The faults of a whole thing, such as a band, which no one field of it can show. */
export function FaultsAt({ paths }: { paths: Path[] }) {
  const places = paths.map(formatPath);
  const found = useEditing().faults.filter((fault) => places.includes(fault.path));
  if (found.length === 0) return null;
  return (
    <Notice tone="danger">
      <Stack gap={1}>
        {found.slice(0, 5).map(({ message }, index) => (
          <p key={index}>{message}</p>
        ))}
      </Stack>
    </Notice>
  );
}
