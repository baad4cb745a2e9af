import { formatCount } from '@overtakt/report';
import { useState } from 'react';
import { graphql, Paged, usePages } from '@/graphql';
import { SERVER_LIMITS } from '@/graphql/limits';
import { Button, Checkbox, Dialog, Empty, TextField, TimeAgo, useDebounced } from '@/ui';
import styles from './compare.module.css';
import { keyOf, type Choice } from './selection';

const RUNS = graphql(`
  query ComparePageRuns($search: String, $after: String) {
    runs(states: [DONE], search: $search, first: 10, after: $after) {
      nodes {
        id
        seed
        createdAt
        team {
          name
        }
        version {
          number
        }
        result {
          scenario
          designs {
            id
            name
          }
        }
      }
      totalCount
      nextCursor
    }
  }
`);

interface DesignPickerProps {
  choices: readonly Choice[];
  onChange: (choices: Choice[]) => void;
  onClose: () => void;
}

export function DesignPicker({ choices, onChange, onClose }: DesignPickerProps) {
  const [search, setSearch] = useState('');
  const [picked, setPicked] = useState([...choices]);
  const runs = usePages(RUNS, { search: useDebounced(search.trim()) }, (data) => data.runs);
  const full = picked.length >= SERVER_LIMITS.comparedDesigns;

  function checkbox(choice: Choice, label: string) {
    const others = picked.filter((other) => keyOf(other) !== keyOf(choice));
    const checked = others.length < picked.length;
    return (
      <Checkbox
        key={choice.design}
        label={label}
        checked={checked}
        disabled={full && !checked}
        onChange={() => setPicked(checked ? others : [...picked, choice])}
      />
    );
  }

  return (
    <Dialog
      wide
      title="Choose designs"
      description="From the finished runs of your teams, and of scenarios shared with them. The first that you choose is the baseline."
      onClose={onClose}
      footer={
        <>
          {full && (
            <span className="muted small">
              A comparison holds {SERVER_LIMITS.comparedDesigns} designs at most.
            </span>
          )}
          <Button onClick={onClose}>Cancel</Button>
          <Button
            variant="primary"
            disabled={picked.length === 0}
            onClick={() => {
              onChange(picked);
              onClose();
            }}
          >
            Compare {picked.length > 0 && formatCount(picked.length, 'design')}
          </Button>
        </>
      }
    >
      <TextField
        label="Search by scenario"
        hideLabel
        placeholder="Search by scenario"
        type="search"
        value={search}
        onChange={setSearch}
      />
      <Paged
        pages={runs}
        empty={
          <Empty title={search ? 'No finished run matches' : 'No finished runs yet'}>
            Run a scenario, or ask another team to share one.
          </Empty>
        }
      >
        {(nodes) => (
          <div className={styles.runs}>
            {nodes.map(({ id, seed, createdAt, team, version, result }) => (
              <fieldset key={id}>
                <legend>
                  <strong>{result?.scenario}</strong>{' '}
                  <span className="muted small">
                    {team.name} · version {version.number} · seed {seed} · <TimeAgo time={createdAt} />
                  </span>
                </legend>
                <div className={styles.designs}>
                  {result?.designs.map((design) => checkbox({ runId: id, design: design.id }, design.name))}
                </div>
              </fieldset>
            ))}
          </div>
        )}
      </Paged>
    </Dialog>
  );
}
