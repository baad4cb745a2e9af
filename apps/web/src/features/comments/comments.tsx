import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { graphql, Paged, useMutate, usePages } from '@/graphql';
import { Avatar, Button, Card, Form, FormDialog, List, Row, TextArea, TimeAgo, useAction } from '@/ui';
import styles from './comments.module.css';

const CommentsDocument = graphql(`
  query CommentsOn($id: ID!, $onRun: Boolean!, $after: String) {
    scenario(id: $id) @skip(if: $onRun) {
      comments(first: 20, after: $after) {
        ...CommentList
      }
    }
    run(id: $id) @include(if: $onRun) {
      comments(first: 20, after: $after) {
        ...CommentList
      }
    }
  }

  fragment CommentList on CommentPage {
    totalCount
    nextCursor
    nodes {
      id
      text
      createdAt
      viewerCanDelete
      author {
        name
      }
    }
  }
`);

const AddDocument = graphql(`
  mutation AddComment($scenarioId: ID, $runId: ID, $text: String!) {
    addComment(scenarioId: $scenarioId, runId: $runId, text: $text) {
      id
    }
  }
`);

const DeleteDocument = graphql(`
  mutation DeleteComment($id: ID!) {
    deleteComment(id: $id)
  }
`);

interface CommentsProps {
  /** Give this or `runId`. */
  scenarioId?: string;
  runId?: string;
  readOnly?: boolean;
}

/** The discussion of a scenario or of a run, newest first. */
export function Comments({ scenarioId, runId, readOnly }: CommentsProps) {
  const mutate = useMutate();
  const subject = { id: runId ?? scenarioId ?? '', onRun: runId !== undefined };
  const comments = usePages(CommentsDocument, subject, (data) => (data.run ?? data.scenario)?.comments);
  const [text, setText] = useState('');
  const [deleting, setDeleting] = useState<string>();
  const add = useAction(async () => {
    await mutate(AddDocument, subject.onRun ? { runId, text } : { scenarioId, text });
    setText('');
    comments.refresh();
  });

  return (
    <Card flush title="Comments">
      {!readOnly && (
        <div className={`${styles.write} no-print`}>
          <Form action={add}>
            <TextArea
              hideLabel
              label="Your comment"
              placeholder="Note an assumption or ask a question"
              rows={2}
              value={text}
              onChange={setText}
            />
            <Row justify="end">
              <Button type="submit" busy={add.busy} disabled={text.trim() === ''}>
                Comment
              </Button>
            </Row>
          </Form>
        </div>
      )}
      <Paged pages={comments} empty={<p className={`${styles.none} muted`}>No comments yet.</p>}>
        {(nodes) => (
          <List label="Comments">
            {nodes.map(({ id, author, text, createdAt, viewerCanDelete }) => (
              <li key={id} className={styles.comment}>
                <Avatar name={author?.name ?? ''} />
                <div>
                  <b>{author?.name ?? 'A former member'}</b>{' '}
                  <span className="muted small">
                    <TimeAgo time={createdAt} />
                  </span>
                  <p>{text}</p>
                </div>
                {viewerCanDelete && (
                  <Button
                    variant="ghost"
                    size="small"
                    icon={<Trash2 />}
                    aria-label="Delete this comment"
                    onClick={() => setDeleting(id)}
                  />
                )}
              </li>
            ))}
          </List>
        )}
      </Paged>
      {deleting && (
        <FormDialog
          danger
          title="Delete this comment?"
          action="Delete"
          onSubmit={() => mutate(DeleteDocument, { id: deleting }).then(comments.refresh)}
          onClose={() => setDeleting(undefined)}
        />
      )}
    </Card>
  );
}
