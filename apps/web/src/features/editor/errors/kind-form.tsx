import {
  EFFECTS,
  GROUP_EFFECTS,
  type Effect,
  type ErrorGroup,
  type ErrorKind,
  type Path,
} from '@overtakt/engine';
import { Checkbox, Row, Select, Stack } from '@/ui';
import { useEditing } from '../draft/context';
import { FaultsAt, Fields, NumberAt, NumberListAt, TextAt } from '../draft/fields';
import { withValue } from '../draft/paths';
import { reshape, shapeOf, type Shape } from './durations';

const EFFECT_LABELS: Record<Effect, string> = {
  'takes-agent': 'Takes an agent',
  'blocks-task': 'Blocks a task',
  'adds-rework': 'Adds rework',
  'parks-at-once': 'Parks at once',
  'pins-spot': 'Pins its spot',
};

const describeEffects = (effects: readonly Effect[]) =>
  effects.map((effect) => EFFECT_LABELS[effect].toLowerCase()).join(', ');

const OWN_EFFECTS = 0;
const GROUP_OPTIONS = [
  ...Object.entries(GROUP_EFFECTS).map(([group, effects]) => ({
    value: Number(group),
    label: `Group ${group}: ${describeEffects(effects)}`,
  })),
  { value: OWN_EFFECTS, label: 'Choose the effects' },
];

const SHAPES: { value: Shape; label: string }[] = [
  { value: 'fixed', label: 'Always the same' },
  { value: 'lognormal', label: 'Lognormal' },
  { value: 'exponential', label: 'Exponential' },
  { value: 'uniform', label: 'Uniform' },
  { value: 'triangular', label: 'Triangular' },
  { value: 'empirical', label: 'Observed values' },
];

const PARAMETERS = {
  mean: { label: 'Mean', help: 'The average duration.', shapes: ['lognormal', 'exponential'] },
  sd: { label: 'Standard deviation', help: 'How much it varies.', shapes: ['lognormal'] },
  min: { label: 'Shortest', help: 'None is over sooner.', shapes: ['uniform', 'triangular'] },
  mode: { label: 'Most likely', help: 'The peak of the triangle.', shapes: ['triangular'] },
  max: { label: 'Longest', help: 'None lasts longer.', shapes: ['uniform', 'triangular'] },
};

export function KindForm({ path, kind }: { path: Path; kind: Partial<ErrorKind> }) {
  const { set, readOnly } = useEditing();
  const shape = shapeOf(kind.duration);
  const effects = kind.effects ?? (kind.group ? GROUP_EFFECTS[kind.group] : []);
  const durationPath = [...path, 'duration'];

  function chooseGroup(group: number) {
    const own = group === OWN_EFFECTS;
    set(
      path,
      withValue(
        { ...kind, group: own ? undefined : (group as ErrorGroup) },
        ['effects'],
        own ? effects : undefined,
      ),
    );
  }
  const toggle = (effect: Effect, on: boolean) =>
    set(
      [...path, 'effects'],
      EFFECTS.filter((each) => (each === effect ? on : effects.includes(each))),
    );

  return (
    <Stack>
      <FaultsAt
        paths={[path, [...path, 'group'], [...path, 'effects'], ...(shape === 'fixed' ? [] : [durationPath])]}
      />
      <Fields>
        <TextAt path={[...path, 'name']} label="Name" />
        <NumberAt path={[...path, 'share']} label="Weight" />
      </Fields>
      <Select
        label="On a flexible band"
        help="On a conventional band every kind holds the belt."
        disabled={readOnly}
        value={kind.group ?? OWN_EFFECTS}
        options={GROUP_OPTIONS}
        onChange={chooseGroup}
      />
      {kind.group === undefined && (
        <Row gap={4} role="group" aria-label="Effects">
          {EFFECTS.map((effect) => (
            <Checkbox
              key={effect}
              label={EFFECT_LABELS[effect]}
              disabled={readOnly}
              checked={effects.includes(effect)}
              onChange={(on) => toggle(effect, on)}
            />
          ))}
        </Row>
      )}
      <Fields>
        <Select
          label="Duration"
          help="Until it is resolved."
          disabled={readOnly}
          value={shape}
          options={SHAPES}
          onChange={(next) => set(durationPath, reshape(kind.duration, next))}
        />
        {shape === 'fixed' && (
          <NumberAt path={durationPath} label="Time" unit="s" help="For every error of this kind." />
        )}
        {Object.entries(PARAMETERS).map(
          ([key, { shapes, ...labels }]) =>
            shapes.includes(shape) && (
              <NumberAt key={key} path={[...durationPath, key]} unit="s" {...labels} />
            ),
        )}
      </Fields>
      {shape === 'empirical' && (
        <NumberListAt
          path={[...durationPath, 'values']}
          rows={3}
          label="Observed durations (s)"
          help="Each is as likely as any other. A column from a spreadsheet can be pasted."
        />
      )}
    </Stack>
  );
}
