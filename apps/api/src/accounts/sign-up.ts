import { listExamples } from '@overtakt/examples';
import { checkNewPassword, emailAddress, requiredText } from '../input.js';
import { badInput, Refusal } from '../refusal.js';
import { exampleDraft, insertScenario } from '../scenarios/create.js';
import type { Database, Transaction } from '../store/database.js';
import { useInvitation } from '../teams/invitations.js';
import { addTeam, findTeamByName } from '../teams/service.js';
import { serverState } from './settings.js';
import { addUser, lockUsers, setPassword } from './users.js';

export interface SignUp {
  name: string;
  email: string;
  password: string;
  invitation?: string | null;
  teamName?: string | null;
}

async function unusedTeamName(tx: Transaction, stem: string): Promise<string> {
  let name = stem;
  for (let number = 2; await findTeamByName(tx, name); number++) name = `${stem} ${number}`;
  return name;
}

/** The account, its team and the use of its invitation happen together or not at all. */
export async function signUp(db: Database, form: SignUp): Promise<void> {
  const name = requiredText('The name', form.name);
  const email = emailAddress(form.email);
  checkNewPassword(form.password);
  // Last to first, since lists show the newest first.
  const examples = (await serverState(db)).needsSetUp ? listExamples().toReversed() : [];
  const drafts = await Promise.all(examples.map((example) => exampleDraft(example.name)));

  await db.$transaction(async (tx) => {
    await lockUsers(tx);
    const { needsSetUp, openSignUp } = await serverState(tx);
    if (!needsSetUp && !openSignUp && !form.invitation) {
      throw new Refusal('FORBIDDEN', 'Signing up needs an invitation. Ask an owner of your team for one.');
    }
    const join = form.invitation ? await useInvitation(tx, form.invitation, email) : undefined;
    if (await tx.user.findUnique({ where: { email } })) {
      throw badInput('This email address has an account already. Sign in instead.');
    }
    const user = await addUser(tx, name, email);
    await setPassword(tx, user.id, form.password);
    if (join) {
      await join(user.id);
      return;
    }
    const stem = needsSetUp ? 'Planning' : `${name.slice(0, 100)}'s team`;
    const team = await addTeam(tx, form.teamName?.trim() || (await unusedTeamName(tx, stem)), user.id);
    for (const draft of needsSetUp ? drafts : []) {
      await insertScenario(tx, draft, { teamId: team.id, authorId: user.id, message: 'From the examples' });
    }
  });
}
