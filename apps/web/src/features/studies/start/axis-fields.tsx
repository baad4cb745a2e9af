import type { Design, Fault } from '@overtakt/engine';
import { formatCount } from '@overtakt/report';
import { axisName, formatAxisValue, PARAMETERS, type AxisValue } from '@overtakt/search';
import { Plus, X } from 'lucide-react';
import { Button, Row, Select, Stack, TextField } from '@/ui';
import { choiceKey, faultAt, suggestAxis, type AxisChoice, type AxisDraft } from './draft';
import styles from './start.module.css';

interface AxisFieldsProps {
  design: Design;
  choices: readonly AxisChoice[];
  drafts: readonly AxisDraft[];
  /** What each draft's text comes to. */
  values: readonly (readonly AxisValue[])[];
  most: number;
  faults: readonly Fault[];
  onChange: (drafts: AxisDraft[]) => void;
}

function preview(values: readonly AxisValue[], unit: string): string {
  const texts = values.map(formatAxisValue);
  const shown = texts.length > 8 ? [...texts.slice(0, 5), '…', texts.at(-1)] : texts;
  return `${formatCount(values.length, 'value')}: ${shown.join(', ')} ${unit}`;
}

/** The parameters that a study varies, a row each. */
export function AxisFields({ design, choices, drafts, values, most, faults, onChange }: AxisFieldsProps) {
  const unused = choices.find((choice) => drafts.every(({ parameter }) => parameter !== choice.parameter));
  function choose(index: number, key: string) {
    const choice = choices.find((each) => choiceKey(each) === key);
    if (choice) onChange(drafts.with(index, suggestAxis(design, choice)));
  }
  return (
    <Stack gap={3}>
      {drafts.map((draft, index) => (
        <div key={index} className={styles.axis}>
          <Select
            label={`Parameter ${index + 1}`}
            value={choiceKey(draft)}
            options={choices.map((choice) => ({ value: choiceKey(choice), label: axisName(choice) }))}
            onChange={(key) => choose(index, key)}
          />
          <TextField
            label={`Values of ${axisName(draft).toLowerCase()}`}
            autoComplete="off"
            spellCheck={false}
            help={preview(values[index] ?? [], PARAMETERS[draft.parameter].unit)}
            fault={faultAt(faults, `axes[${index}]`)}
            value={draft.text}
            onChange={(text) => onChange(drafts.with(index, { ...draft, text }))}
          />
          <Button
            variant="ghost"
            icon={<X />}
            aria-label={`Remove parameter ${index + 1}`}
            disabled={drafts.length === 1}
            onClick={() => onChange(drafts.toSpliced(index, 1))}
          />
        </div>
      ))}
      {unused && drafts.length < most && (
        <Row>
          <Button
            size="small"
            icon={<Plus />}
            onClick={() => onChange([...drafts, suggestAxis(design, unused)])}
          >
            Add a parameter
          </Button>
        </Row>
      )}
    </Stack>
  );
}
