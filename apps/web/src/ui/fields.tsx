import { useId, useState, type ComponentProps, type ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './fields.module.css';
import { parseNumber, rescale } from './parse-number';

interface FieldLabels {
  label: string;
  /** Keep the label for screen readers only. */
  hideLabel?: boolean;
  help?: ReactNode;
  /** What is wrong with the value; shown in place of the help. */
  fault?: string;
  className?: string;
}

interface ControlProps {
  id: string;
  className?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: true;
}

/** A label, a line of help and a fault around any control. */
export function Field({
  label,
  hideLabel,
  help,
  fault,
  className,
  children,
}: FieldLabels & { children: (control: ControlProps) => ReactNode }) {
  const id = useId();
  const note = fault ?? help;
  return (
    <div className={classNames(styles.field, className)}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : styles.label}>
        {label}
      </label>
      {children({
        id,
        className: styles.control,
        'aria-describedby': note ? `${id}-note` : undefined,
        'aria-invalid': fault ? true : undefined,
      })}
      {note && (
        <p id={`${id}-note`} className={fault ? styles.fault : styles.help}>
          {note}
        </p>
      )}
    </div>
  );
}

type Native<Tag extends 'input' | 'select' | 'textarea'> = Omit<ComponentProps<Tag>, 'value' | 'onChange'>;

interface TextValue {
  value: string;
  onChange: (value: string) => void;
}

export function TextField({
  label,
  hideLabel,
  help,
  fault,
  className,
  onChange,
  ...rest
}: FieldLabels & TextValue & Native<'input'>) {
  return (
    <Field {...{ label, hideLabel, help, fault, className }}>
      {(control) => <input {...control} {...rest} onChange={(event) => onChange(event.target.value)} />}
    </Field>
  );
}

export function TextArea({
  label,
  hideLabel,
  help,
  fault,
  className,
  onChange,
  ...rest
}: FieldLabels & TextValue & Native<'textarea'>) {
  return (
    <Field {...{ label, hideLabel, help, fault, className }}>
      {(control) => (
        <textarea rows={3} {...control} {...rest} onChange={(event) => onChange(event.target.value)} />
      )}
    </Field>
  );
}

interface NumberFieldProps extends FieldLabels, Native<'input'> {
  value: number | undefined;
  /** Called at each keystroke: with undefined when the field is empty, and NaN when its text is no number. */
  onChange: (value: number | undefined) => void;
  unit?: string;
  /** Shows the value times this: 100 for a fraction as a percentage. */
  scale?: number;
}

export function NumberField({
  label,
  hideLabel,
  help,
  fault,
  className,
  value,
  onChange,
  unit,
  scale = 1,
  ...rest
}: NumberFieldProps) {
  // What was typed stays as typed ("1." or "0,50") for as long as it stands for the value.
  const [typed, setTyped] = useState<{ text: string; value: number | undefined }>();
  const isNumber = value !== undefined && !Number.isNaN(value);
  const formatted = isNumber ? String(rescale(value, scale)) : '';
  const text = typed && Object.is(typed.value, value) ? typed.text : formatted;

  function type(next: string) {
    const read = next.trim() === '' ? undefined : rescale(parseNumber(next) ?? NaN, 1 / scale);
    setTyped({ text: next, value: read });
    onChange(read);
  }

  return (
    <Field
      {...{ label, hideLabel, help, className }}
      fault={Number.isNaN(value) ? 'Enter a number, such as 1250 or 0.5.' : fault}
    >
      {(control) => (
        <div className={styles.withUnit}>
          <input
            inputMode="decimal"
            autoComplete="off"
            style={unit ? { paddingRight: `calc(${unit.length}ch + 1.25rem)` } : undefined}
            {...control}
            {...rest}
            value={text}
            onChange={(event) => type(event.target.value)}
          />
          {unit && <span className={styles.unit}>{unit}</span>}
        </div>
      )}
    </Field>
  );
}

interface SelectProps<Value> extends FieldLabels, Native<'select'> {
  value: Value;
  options: readonly { value: Value; label: string; disabled?: boolean }[];
  onChange: (value: Value) => void;
}

export function Select<Value extends string | number>({
  label,
  hideLabel,
  help,
  fault,
  className,
  options,
  onChange,
  ...rest
}: SelectProps<Value>) {
  function choose(index: number) {
    const option = options[index];
    if (option) onChange(option.value);
  }
  return (
    <Field {...{ label, hideLabel, help, fault, className }}>
      {(control) => (
        <select {...control} {...rest} onChange={(event) => choose(event.target.selectedIndex)}>
          {options.map((option) => (
            <option key={option.value} value={option.value} disabled={option.disabled}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

interface CheckboxProps extends Native<'input'> {
  label: ReactNode;
  help?: ReactNode;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, help, onChange, ...rest }: CheckboxProps) {
  return (
    <label className={styles.checkbox}>
      <input type="checkbox" {...rest} onChange={(event) => onChange(event.target.checked)} />
      <span>
        {label}
        {help && <span className={styles.help}>{help}</span>}
      </span>
    </label>
  );
}

interface SegmentedProps<Value> {
  label: string;
  value: Value;
  options: readonly { value: Value; label: ReactNode }[];
  onChange: (value: Value) => void;
}

/** A choice among a few, all in view. */
export function Segmented<Value extends string | number>({
  label,
  value,
  options,
  onChange,
}: SegmentedProps<Value>) {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className={styles.segmented}>
      {options.map((option) => (
        <label key={option.value}>
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}
