import { useState } from 'react';
import { routes } from '@/routes';
import { SERVER_LIMITS } from '@/graphql/limits';
import { Button, Form, TextField, useAction } from '@/ui';
import { enter, signUp } from './requests';

interface SignUpFormProps {
  /** With an invitation the account joins that team; without, it gets a team of its own. */
  invitation?: { token: string; email: string | null };
}

export function SignUpForm({ invitation }: SignUpFormProps) {
  const [name, setName] = useState('');
  const [email, setEmail] = useState(invitation?.email ?? '');
  const [password, setPassword] = useState('');
  const [teamName, setTeamName] = useState('Planning');
  const create = useAction(async () => {
    await signUp({
      name,
      email,
      password,
      ...(invitation ? { invitation: invitation.token } : { teamName }),
    });
    await enter(routes.home);
  });
  return (
    <Form action={create}>
      <TextField label="Your name" value={name} onChange={setName} autoComplete="name" required autoFocus />
      <TextField label="Email" type="email" value={email} onChange={setEmail} autoComplete="email" required />
      <TextField
        label="Password"
        type="password"
        help={`At least ${SERVER_LIMITS.minPasswordLength} characters.`}
        minLength={SERVER_LIMITS.minPasswordLength}
        value={password}
        onChange={setPassword}
        autoComplete="new-password"
        required
      />
      {!invitation && (
        <TextField
          label="Team"
          help="Scenarios belong to a team. You can rename it later."
          value={teamName}
          onChange={setTeamName}
          required
        />
      )}
      <Button type="submit" variant="primary" busy={create.busy}>
        Create account
      </Button>
    </Form>
  );
}
