import { useState } from "preact/hooks";
import { Choices, Field, Form, Select } from "../parts/Form";
import { Card } from "../parts/Page";
import { Secret } from "../parts/Secret";
import { Credentials } from "../people/Credentials";
import { useGet } from "../server/loading";
import type { Credential } from "../server/types";
import { useHome } from "../shell/home";

export function Tokens() {
  const { api, home } = useHome();
  const list = useGet<{ tokens: Credential[] }>(api, `${home}/tokens`);
  const [token, setToken] = useState("");
  const make = async ({ name, days }: Record<string, string>, data: FormData) => {
    const body = { name, scopes: data.getAll("scopes"), days: days ? Number(days) : undefined };
    setToken((await api.send<{ token: string }>("POST", `${home}/tokens`, body)).token);
    list.reload();
  };
  return (
    <div class="halves">
      <Card title="Tokens in use" hint="A token lets another program use this home. Any token can stop the robot.">
        <Credentials kind="tokens" list={list} empty="No token has been made yet." />
        <a href="swagger-ui/index.html">Try the API</a>
      </Card>
      <Card title="A new token">
        <Form action="Make a token" submit={make} clears>
          <Field label="What is it for?" name="name" required />
          <Choices
            legend="It may"
            name="scopes"
            type="checkbox"
            options={[
              ["read", "Read", "See the map, things, searches and events."],
              ["drive", "Drive", "Start and steer searches, which moves the robot."],
              ["edit", "Edit", "Change rooms, things and settings."],
            ]}
            chosen={["read"]}
          />
          <Select
            label="It lapses"
            name="days"
            options={[
              ["90", "In 90 days"],
              ["365", "In a year"],
              ["", "Never"],
            ]}
          />
        </Form>
        {token && <Secret label="The new token" value={token} hint="Copy it now. It is not shown again." />}
      </Card>
    </div>
  );
}
