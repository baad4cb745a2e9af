import { useSession } from '@/features/auth/session';
import { graphql, useMutate } from '@/graphql';
import { Card, Checkbox, Notice, Stack, useAction } from '@/ui';

const OpenSignUpDocument = graphql(`
  mutation SetOpenSignUp($open: Boolean!) {
    setOpenSignUp(open: $open) {
      openSignUp
    }
  }
`);

export function ServerCard() {
  const { server, refresh } = useSession();
  const mutate = useMutate();
  const setOpen = useAction((open: boolean) => mutate(OpenSignUpDocument, { open }).then(refresh));
  return (
    <Card
      title="Server"
      description={`Engine version ${server.engineVersion}. Only the administrator sees this tab.`}
    >
      <Stack>
        <Checkbox
          label="Let anyone who can reach this server create an account"
          help="They get a team of their own, and see what is shared with the whole server."
          checked={server.openSignUp}
          onChange={setOpen.run}
        />
        {setOpen.failure && <Notice tone="danger">{setOpen.failure}</Notice>}
      </Stack>
    </Card>
  );
}
