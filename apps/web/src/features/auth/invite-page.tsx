import { useQuery } from 'urql';
import { ROLES } from '@/features/settings/roles';
import { graphql, useMutate } from '@/graphql';
import { routes } from '@/routes';
import { Button, Failed, Form, LinkButton, useAction, useSearchParam } from '@/ui';
import { Doorway } from './doorway';
import { enter } from './requests';
import { rememberTeam } from './session';
import { SignUpForm } from './sign-up-form';

const InvitationDocument = graphql(`
  query InvitationToJoin($token: String!) {
    viewer {
      email
    }
    invitation(token: $token) {
      teamName
      role
      email
    }
  }
`);

const AcceptDocument = graphql(`
  mutation AcceptInvitation($token: String!) {
    acceptInvitation(token: $token) {
      id
    }
  }
`);

export function InvitePage() {
  const token = useSearchParam('token')[0] ?? '';
  const [{ data, error }, ask] = useQuery({ query: InvitationDocument, variables: { token } });
  const mutate = useMutate();
  const accept = useAction(async () => {
    rememberTeam((await mutate(AcceptDocument, { token })).acceptInvitation.id);
    await enter(routes.home);
  });

  if (error) {
    return (
      <Doorway title="Invitation">
        <Failed error={error} onRetry={ask} />
      </Doorway>
    );
  }
  if (!data) return null;
  const { invitation, viewer } = data;
  if (!invitation) {
    return (
      <Doorway
        title="This invitation is no longer valid"
        description="It was used, withdrawn or has expired. Ask for a new link."
      >
        <LinkButton href={routes.home}>Go to Overtakt</LinkButton>
      </Doorway>
    );
  }

  const role = ROLES[invitation.role];
  return (
    <Doorway
      title={`Join ${invitation.teamName}`}
      description={`Your role: ${role.label.toLowerCase()}. ${role.help}`}
    >
      {viewer ? (
        <Form action={accept}>
          <p>You are signed in as {viewer.email}.</p>
          <Button type="submit" variant="primary" busy={accept.busy}>
            Join the team
          </Button>
          <LinkButton variant="ghost" href={routes.home}>
            Not now
          </LinkButton>
        </Form>
      ) : (
        <>
          <SignUpForm invitation={{ token, email: invitation.email }} />
          <LinkButton variant="ghost" href={routes.signIn(routes.invite(token))}>
            I have an account
          </LinkButton>
        </>
      )}
    </Doorway>
  );
}
