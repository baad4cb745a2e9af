import { formatNumber } from '@overtakt/report';
import { useState } from 'react';
import { NumberField } from '@/ui';
import { tidy, type Range } from './ranges';
import styles from './what-if.module.css';

interface SliderProps extends Range {
  label: string;
  /** Tells it from the same slider of another band. */
  owner?: string;
  unit?: string;
  value: number;
  /** As it was run. */
  original: number;
  onChange: (value: number) => void;
}

/** A number to drag or to type. */
export function Slider({ label, owner, unit, value, original, onChange, ...range }: SliderProps) {
  // While the field is empty or holds no number, the last good value stays in force.
  const [unfinished, setUnfinished] = useState<{ value: number | undefined }>();
  const name = owner ? `${label} of ${owner}` : label;

  function type(typed: number | undefined) {
    const usable = typed !== undefined && typed >= 0;
    setUnfinished(usable ? undefined : { value: typed });
    if (usable) onChange(typed);
  }

  return (
    <div className={styles.slider}>
      <span className={styles.sliderName}>
        {label}
        {value !== original && <span className="muted small">was {formatNumber(original)}</span>}
      </span>
      <NumberField
        label={name}
        hideLabel
        unit={unit}
        className={styles.number}
        value={unfinished ? unfinished.value : value}
        onChange={type}
        onBlur={() => setUnfinished(undefined)}
      />
      <input
        type="range"
        aria-label={name}
        aria-valuetext={`${formatNumber(value)} ${unit ?? ''}`.trim()}
        {...range}
        value={value}
        onChange={(event) => onChange(tidy(event.target.valueAsNumber))}
      />
    </div>
  );
}
