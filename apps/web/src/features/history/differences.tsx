import { useQuery } from 'urql';
import { graphql } from '@/graphql';
import { Failed, Loading } from '@/ui';
import styles from './history.module.css';

const ChangesDocument = graphql(`
  query ChangesBetweenVersions($id: ID!, $from: Int!, $to: Int!) {
    scenario(id: $id) {
      changes(from: $from, to: $to) {
        text
      }
    }
  }
`);

/** What differs between two scenarios, a sentence a line. */
export function Differences({ changes }: { changes: readonly { text: string }[] }) {
  if (changes.length === 0) return <p className="muted">No differences.</p>;
  return (
    <ul className={styles.differences} aria-label="Differences" tabIndex={0}>
      {changes.map(({ text }, index) => (
        <li key={index}>{text}</li>
      ))}
    </ul>
  );
}

export function ChangesBetween({ id, from, to }: { id: string; from: number; to: number }) {
  const [{ data, error, fetching }, ask] = useQuery({ query: ChangesDocument, variables: { id, from, to } });
  if (error) return <Failed error={error} onRetry={ask} />;
  return fetching || !data?.scenario ? <Loading rows={2} /> : <Differences changes={data.scenario.changes} />;
}
