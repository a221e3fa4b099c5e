import { Confirm } from "../parts/Form";
import { Row, Rows } from "../parts/Page";
import { ago, capital, day } from "../parts/words";
import { path } from "../server/api";
import { ageMillis } from "../server/clock";
import type { Loaded } from "../server/loading";
import type { Credential } from "../server/types";
import { useHome } from "../shell/home";

interface CredentialsProps<K extends string> {
  kind: K;
  list: Loaded<Record<K, Credential[]>>;
  empty: string;
}

/** Phones or tokens, each of which can be revoked. */
export function Credentials<K extends "phones" | "tokens">({ kind, list, empty }: CredentialsProps<K>) {
  const { api, home, tell } = useHome();
  const revoke = async ({ id, name }: Credential) => {
    await api.send("DELETE", home + path`/${kind}/${id}`);
    list.reload();
    tell(`${name} is revoked.`);
  };
  const detail = ({ scopes, createdAt, lastUsedAt, expiresAt }: Credential) =>
    [
      kind === "tokens" && scopes.join(", "),
      `added ${day(createdAt)}`,
      lastUsedAt ? `used ${ago(lastUsedAt)}` : "never used",
      expiresAt && `${ageMillis(expiresAt) > 0 ? "lapsed" : "lapses"} ${day(expiresAt)}`,
    ].filter(Boolean);
  return (
    <Rows from={list} items={list.value?.[kind]} empty={empty}>
      {(credential) => (
        <Row key={credential.id} title={credential.name} detail={capital(detail(credential).join(" · "))}>
          <Confirm
            label="Revoke"
            about={credential.name}
            warning="It will lose all access at once."
            run={() => revoke(credential)}
          />
        </Row>
      )}
    </Rows>
  );
}
