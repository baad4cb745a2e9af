import type { Design, Scenario } from '@overtakt/engine';
import { formatCount, preferredLevel } from '@overtakt/report';
import {
  checkStudy,
  countCombinations,
  STUDY_DEFAULTS,
  STUDY_LIMITS,
  type StudySpec,
} from '@overtakt/search';
import { Play } from 'lucide-react';
import { useState } from 'react';
import { Button, Card, Grid, Notice, NumberField, Row, Select, Stack, useAction } from '@/ui';
import { AxisFields } from './axis-fields';
import { choicesFor, faultAt, readAxes, suggestAxis } from './draft';
import { GoalFields, type GoalDraft } from './goal-fields';

type Kind = StudySpec['kind'];
type Setting =
  'errorLevel' | 'replications' | 'tolerance' | 'maxReplications' | 'confirmations' | 'halfWidth';

interface StudyFormProps {
  kind: Kind;
  scenario: Scenario;
  firstDesign: Design;
  onStart: (spec: StudySpec) => Promise<void>;
}

const SETTINGS: Record<Setting, { label: string; help: string; unit?: string; scale?: number }> = {
  errorLevel: { label: 'Error level', help: "A multiple of the scenario's errors." },
  replications: { label: 'Replications', help: 'For each combination.' },
  tolerance: {
    label: 'Tolerance',
    help: 'Smaller differences in throughput count as ties.',
    unit: '%',
    scale: 100,
  },
  maxReplications: { label: 'Most replications', help: 'The cap for any one design.' },
  confirmations: { label: 'Confirmations', help: 'Fresh replications for the winner.' },
  halfWidth: {
    label: 'Precision',
    help: "Half the width of each saving's 95% interval.",
    unit: 'points',
    scale: 100,
  },
};

const SETTINGS_OF: Record<Kind, Setting[]> = {
  sweep: ['errorLevel', 'replications'],
  search: ['errorLevel', 'tolerance', 'maxReplications', 'confirmations'],
  'until-sure': ['halfWidth', 'maxReplications'],
};

function firstSettings(kind: Kind, { experiment }: Scenario): Partial<Record<Setting, number>> {
  const errorLevel = preferredLevel(experiment.errorLevels);
  if (kind === 'search') return { errorLevel, ...STUDY_DEFAULTS };
  if (kind === 'until-sure') return { halfWidth: 0.005, maxReplications: 1000 };
  return { errorLevel, replications: Math.min(experiment.replications, STUDY_LIMITS.replicationsPerDesign) };
}

/** The form that starts a study of any kind. The server's own check runs on it at each keystroke. */
export function StudyForm({ kind, scenario, firstDesign, onStart }: StudyFormProps) {
  const choicesOf = (design: Design) => choicesFor(design, kind === 'sweep');
  const firstAxes = (design: Design) =>
    choicesOf(design)
      .filter(
        ({ parameter, band }, index) => index === 0 || (kind === 'search' && parameter === 'agents' && !band),
      )
      .map((choice) => suggestAxis(design, choice));
  const [design, setDesign] = useState(firstDesign);
  const [drafts, setDrafts] = useState(() => firstAxes(firstDesign));
  const [settings, setSettings] = useState(() => firstSettings(kind, scenario));
  const [goal, setGoal] = useState<GoalDraft>({
    type: 'highest-throughput',
    by: scenario.costs ? 'yearlyCost' : 'area',
    limits: {},
  });
  const start = useAction(onStart);

  const { axes, faults: unreadable } = readAxes(drafts, design);
  const { limits, ...aim } = goal;
  const checked = checkStudy(scenario, {
    kind,
    ...settings,
    ...(kind !== 'until-sure' && { design: design.id, axes }),
    ...(kind === 'search' && { limits, goal: aim.type === 'cheapest' ? aim : { type: aim.type } }),
  });
  const faults = [...unreadable, ...(checked.ok ? [] : checked.faults)];
  const general = faults.find(({ path }) => path === 'axes' || path === 'kind');
  const levelVaries = drafts.some(({ parameter }) => parameter === 'errorLevel');

  function chooseDesign(id: string) {
    const chosen = scenario.designs.find((each) => each.id === id) ?? design;
    setDesign(chosen);
    setDrafts(firstAxes(chosen));
  }

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (checked.ok) start.run(checked.spec);
      }}
    >
      <Stack>
        {kind !== 'until-sure' && (
          <Card
            title="What to vary"
            description="List values, as in 56, 60, 75, or give a range and its step, as in 50..90:5. Name flexible bands as none, 2, 1+3, each or any."
          >
            <Stack>
              <Select
                label="Design to start from"
                value={design.id}
                options={scenario.designs.map(({ id, name }) => ({ value: id, label: name ?? id }))}
                onChange={chooseDesign}
              />
              <AxisFields
                design={design}
                choices={choicesOf(design)}
                drafts={drafts}
                values={axes.map(({ values }) => values)}
                most={kind === 'sweep' ? STUDY_LIMITS.sweepAxes : STUDY_LIMITS.searchAxes}
                faults={faults}
                onChange={setDrafts}
              />
            </Stack>
          </Card>
        )}
        {kind === 'search' && (
          <GoalFields goal={goal} costs={scenario.costs} faults={faults} onChange={setGoal} />
        )}
        <Card title="How to simulate">
          <Grid min={12}>
            {SETTINGS_OF[kind].map((setting) => (
              <NumberField
                key={setting}
                {...SETTINGS[setting]}
                disabled={setting === 'errorLevel' && levelVaries}
                fault={faultAt(faults, setting)}
                value={settings[setting]}
                onChange={(value) => setSettings({ ...settings, [setting]: value })}
              />
            ))}
          </Grid>
        </Card>
        {general && <Notice tone="warning">{faultAt([general], general.path)}</Notice>}
        {start.failure && <Notice tone="danger">{start.failure}</Notice>}
        <Row gap={3}>
          <Button type="submit" variant="primary" icon={<Play />} disabled={!checked.ok} busy={start.busy}>
            Start
          </Button>
          {checked.ok && checked.spec.kind !== 'until-sure' && (
            <span className="muted">{formatCount(countCombinations(checked.spec.axes), 'combination')}</span>
          )}
        </Row>
      </Stack>
    </form>
  );
}
