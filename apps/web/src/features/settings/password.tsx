import { useState } from 'react';
import { changePassword } from '@/features/auth/requests';
import { useSession } from '@/features/auth/session';
import { SERVER_LIMITS } from '@/graphql/limits';
import { Button, Card, Form, Notice, Row, TextField, useAction } from '@/ui';
import styles from './settings.module.css';

export function Password() {
  const { viewer } = useSession();
  const [current, setCurrent] = useState('');
  const [next, setNext] = useState('');
  const [changed, setChanged] = useState(false);
  const change = useAction(async () => {
    setChanged(false);
    await changePassword(current, next);
    setCurrent('');
    setNext('');
    setChanged(true);
  });
  return (
    <Card title="Password" description={`You sign in as ${viewer.email}.`}>
      <div className={styles.narrow}>
        <Form action={change}>
          <input hidden readOnly autoComplete="username" value={viewer.email} />
          <TextField
            label="Current password"
            type="password"
            autoComplete="current-password"
            value={current}
            onChange={setCurrent}
            required
          />
          <TextField
            label="New password"
            type="password"
            autoComplete="new-password"
            help={`At least ${SERVER_LIMITS.minPasswordLength} characters.`}
            minLength={SERVER_LIMITS.minPasswordLength}
            value={next}
            onChange={setNext}
            required
          />
          <Row>
            <Button type="submit" variant="primary" busy={change.busy}>
              Change password
            </Button>
          </Row>
          {changed && <Notice tone="good">Your password is changed.</Notice>}
        </Form>
      </div>
    </Card>
  );
}
