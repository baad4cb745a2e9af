import { useEffect, useState } from 'react';
import { useQuery } from 'urql';
import { Button, Failed, Form, TextField, useAction, useSearchParam } from '@/ui';
import { Doorway } from './doorway';
import { enter, signIn } from './requests';
import { SessionDocument } from './session';
import { SignUpForm } from './sign-up-form';

function SignInForm({ next }: { next: string | null }) {
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  const submit = useAction(() => signIn(email, password).then(() => enter(next)));
  return (
    <Form action={submit}>
      <TextField
        label="Email"
        type="email"
        value={email}
        onChange={setEmail}
        autoComplete="username"
        required
        autoFocus
      />
      <TextField
        label="Password"
        type="password"
        help="Forgotten? Whoever runs this server can reset it."
        value={password}
        onChange={setPassword}
        autoComplete="current-password"
        required
      />
      <Button type="submit" variant="primary" busy={submit.busy}>
        Sign in
      </Button>
    </Form>
  );
}

export function SignInPage() {
  const [next] = useSearchParam('next');
  const [{ data, error }, ask] = useQuery({ query: SessionDocument });
  const [signingUp, setSigningUp] = useState(false);
  const signedIn = Boolean(data?.viewer);

  useEffect(() => {
    if (signedIn) void enter(next);
  }, [signedIn, next]);

  if (error) {
    return (
      <Doorway title="Sign in">
        <Failed title="The server did not answer" error={error} onRetry={ask} />
      </Doorway>
    );
  }
  if (!data || signedIn) return null;
  if (data.server.needsSetUp) {
    return (
      <Doorway
        title="Set up Overtakt"
        description="Yours is the first account, so you administer this server and invite the others."
      >
        <SignUpForm />
      </Doorway>
    );
  }
  return (
    <Doorway title={signingUp ? 'Create an account' : 'Sign in'}>
      {signingUp ? <SignUpForm /> : <SignInForm next={next} />}
      {data.server.openSignUp ? (
        <Button variant="ghost" onClick={() => setSigningUp(!signingUp)}>
          {signingUp ? 'I have an account' : 'Create an account'}
        </Button>
      ) : (
        <p className="muted small">New here? Ask a team&apos;s owner for an invitation link.</p>
      )}
    </Doorway>
  );
}
