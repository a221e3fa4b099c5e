import { isOpen, searchTitle, StateBadge } from "../live/SearchCard";
import { Action } from "../parts/Form";
import { Icon } from "../parts/Icon";
import { Card, Row, Rows } from "../parts/Page";
import { capital, duration, when } from "../parts/words";
import { path } from "../server/api";
import { usePages } from "../server/loading";
import type { Search } from "../server/types";
import { useHome } from "../shell/home";
import { Replay } from "./Replay";
import { Trends } from "./Trends";

function summary(search: Search): string {
  const { startedAt, endedAt, askedBy } = search;
  const took = endedAt && !isOpen(search) && duration((Date.parse(endedAt) - Date.parse(startedAt)) / 1000);
  return [capital(when(startedAt)), took, askedBy].filter(Boolean).join(" · ");
}

function Searches() {
  const { api, home, session } = useHome();
  const searches = usePages<Search>(api, "/searches", "searches");
  const file = `searches${session.simulated ? "-simulated" : ""}.csv`;
  return (
    <Card
      title="Searches"
      hint="Open one to replay it on the map."
      aside={
        <Action class="plain small" run={() => api.download(`${home}/searches.csv`, file)}>
          <Icon name="download" />
          Export as CSV
        </Action>
      }
    >
      <Rows from={searches} items={searches.value} empty="No search has been made yet.">
        {(search) => (
          <Row
            key={search.id}
            title={<a href={path`#/history/${search.id}`}>{searchTitle(search)}</a>}
            detail={summary(search)}
          >
            <StateBadge search={search} />
          </Row>
        )}
      </Rows>
    </Card>
  );
}

export function History({ id }: { id?: string }) {
  if (id) return <Replay id={id} />;
  return (
    <div class="stack">
      <Trends />
      <Searches />
    </div>
  );
}
