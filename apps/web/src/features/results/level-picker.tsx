import { formatNumber, preferredLevel } from '@overtakt/report';
import { Row, Segmented, Select, useSearchParam } from '@/ui';

/** The error level in the address, if it is one of these; else the nearest to the plant as it is, which is 1. */
export function useLevel(levels: readonly number[]): [number, (level: number) => void] {
  const [asked, ask] = useSearchParam('level');
  return [
    levels.find((level) => String(level) === asked) ?? preferredLevel(levels),
    (level) => ask(String(level)),
  ];
}

interface LevelPickerProps {
  levels: readonly number[];
  level: number;
  onLevel: (level: number) => void;
}

const MOST_SEGMENTS = 8;

export function LevelPicker({ levels, level, onLevel }: LevelPickerProps) {
  if (levels.length < 2) return null;
  const choice = {
    label: 'Error level',
    value: level,
    options: levels.map((value) => ({ value, label: formatNumber(value) })),
    onChange: onLevel,
  };
  return (
    <Row>
      <span className="small">Error level</span>
      {levels.length > MOST_SEGMENTS ? <Select {...choice} hideLabel /> : <Segmented {...choice} />}
      <span className="muted small">× the scenario’s rate of errors</span>
    </Row>
  );
}
