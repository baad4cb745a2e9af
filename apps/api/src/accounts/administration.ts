// For whoever can reach the database itself. These work whether or not a server is running.
import { emailAddress, requiredText } from '../input.js';
import { Refusal } from '../refusal.js';
import { connectPrisma, type Transaction } from '../store/database.js';
import { publish, topics } from '../store/events.js';
import { addMember } from '../teams/members.js';
import { addTeam, findTeamByName } from '../teams/service.js';
import { newSecret } from './secrets.js';
import { addToken } from './tokens.js';
import { addUser, lockUsers, setPassword } from './users.js';

async function administer<Result>(databaseUrl: string, work: (tx: Transaction) => Promise<Result>) {
  const db = connectPrisma(databaseUrl);
  try {
    return await db.$transaction(work);
  } finally {
    await db.$disconnect();
  }
}

/** A new API token. A missing user or team is made; the user owns a new team, and joins an old one as an editor. */
export async function issueToken(request: { databaseUrl: string; email: string; team: string }) {
  const email = emailAddress(request.email);
  const teamName = requiredText("The team's name", request.team);
  return administer(request.databaseUrl, async (tx) => {
    await lockUsers(tx);
    const name = email.slice(0, email.indexOf('@'));
    const user = (await tx.user.findUnique({ where: { email } })) ?? (await addUser(tx, name, email));
    const team = (await findTeamByName(tx, teamName)) ?? (await addTeam(tx, teamName, user.id));
    await addMember(tx, team.id, user.id, 'EDITOR');
    return (await addToken(tx, { userId: user.id, teamId: team.id }, 'Command line')).secret;
  });
}

/** Sets a generated password and returns it. The person is signed out everywhere; their tokens stay. */
export async function resetPassword(request: { databaseUrl: string; email: string }) {
  const email = emailAddress(request.email);
  return administer(request.databaseUrl, async (tx) => {
    const user = await tx.user.findUnique({ where: { email } });
    if (!user) throw new Refusal('NOT_FOUND', `Nobody on this server has the address ${email}.`);
    const password = newSecret(15);
    await setPassword(tx, user.id, password);
    await tx.session.deleteMany({ where: { userId: user.id } });
    await publish(tx, topics.access(user.id));
    return password;
  });
}
