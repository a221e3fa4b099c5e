import { useState } from "preact/hooks";
import { Choices, Confirm, Field, Form, Reveal, Select } from "../parts/Form";
import { Card, Row, Rows } from "../parts/Page";
import { Secret } from "../parts/Secret";
import { capital, day, ROLES } from "../parts/words";
import { path } from "../server/api";
import { useGet } from "../server/loading";
import type { Role } from "../server/types";
import { useHome } from "../shell/home";

const GIVEN_ROLES: Role[] = ["caregiver", "user", "admin"];

interface Person {
  id: string;
  name: string;
  username: string;
  role: Role;
}

interface Invitation {
  id: string;
  role: Role;
  name: string | null;
  expiresAt: string;
}

function Invite({ invited }: { invited: () => void }) {
  const { api, home } = useHome();
  const [made, setMade] = useState<Invitation & { link: string }>();
  const invite = async ({ name, role }: Record<string, string>) => {
    setMade(await api.send("POST", `${home}/invitations`, { name: name || undefined, role }));
    invited();
  };
  return (
    <Card title="Invite someone" hint="You get a link to send them. They choose their own password.">
      <Form action="Make a link" submit={invite} clears>
        <Field label="Their name" name="name" />
        <Choices
          legend="Role"
          name="role"
          type="radio"
          options={GIVEN_ROLES.map((role) => [role, capital(role), ROLES[role]])}
          chosen={["caregiver"]}
        />
      </Form>
      {made && (
        <Secret
          label="Invitation link"
          value={made.link}
          hint={`It works once, until ${day(made.expiresAt)}, and is not shown again.`}
        />
      )}
    </Card>
  );
}

export function People() {
  const { api, home, session, can, tell } = useHome();
  const list = useGet<{ people: Person[]; invitations: Invitation[] }>(api, `${home}/people`, 5000);
  const change = async (method: "PATCH" | "DELETE", route: string, done: string, body?: object) => {
    await api.send(method, home + route, body);
    list.reload();
    tell(done);
  };
  const invitations = list.value?.invitations ?? [];
  return (
    <div class="halves">
      <div class="stack">
        <Card title="Who has an account">
          <Rows from={list} items={list.value?.people} empty="Nobody yet.">
            {({ id, name, username, role }) => (
              <Row
                key={id}
                title={id === session.personId ? `${name} (you)` : name}
                detail={`${capital(role)} · ${username}`}
              >
                {can("admin") && id !== session.personId && (
                  <>
                    <Reveal label="Change role" about={`of ${name}`}>
                      {(close) => (
                        <Form
                          action="Save"
                          cancel={close}
                          submit={(body) => change("PATCH", path`/people/${id}`, "Saved.", body).then(close)}
                        >
                          <Select
                            label={`Role of ${name}`}
                            name="role"
                            options={GIVEN_ROLES.map((each) => [each, capital(each)])}
                            chosen={role}
                          />
                        </Form>
                      )}
                    </Reveal>
                    <Confirm
                      label="Remove"
                      about={name}
                      warning={`${name} will be signed out at once, and will need a new invitation.`}
                      run={() => change("DELETE", path`/people/${id}`, `${name} is removed.`)}
                    />
                  </>
                )}
              </Row>
            )}
          </Rows>
        </Card>
        {invitations.length > 0 && (
          <Card title="Invited">
            <Rows from={list} items={invitations} empty="">
              {({ id, name, role, expiresAt }) => (
                <Row key={id} title={name ?? "No name given"} detail={`${capital(role)} · until ${day(expiresAt)}`}>
                  {can("admin") && (
                    <Confirm
                      label="Withdraw"
                      about={`the invitation of ${name ?? role}`}
                      warning="The link will stop working."
                      run={() => change("DELETE", path`/invitations/${id}`, "The invitation is withdrawn.")}
                    />
                  )}
                </Row>
              )}
            </Rows>
          </Card>
        )}
      </div>
      {can("admin") && <Invite invited={list.reload} />}
    </div>
  );
}
