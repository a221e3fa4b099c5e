import { Card, Row, Rows } from "../parts/Page";
import { capital, when } from "../parts/words";
import { usePages } from "../server/loading";
import { useHome } from "../shell/home";

const ACTIONS: Record<string, string> = {
  moved: "moved the robot",
  stopped: "stopped the robot",
  cancelled: "ended a search",
  watched: "watched through the camera",
  camera_allowed: "allowed the camera",
  camera_refused: "made the camera private",
  signed_in: "signed in",
  invited: "invited someone",
  revoked: "revoked access",
  changed: "made a change",
  acknowledged: "acknowledged an alert",
  exported: "exported data",
  erased: "erased the home’s data",
};

interface Entry {
  id: number;
  at: string;
  who: string;
  role: string | null;
  action: string;
  detail: string | null;
}

export function Audit() {
  const { api, home } = useHome();
  const log = usePages<Entry>(api, `${home}/audit`, "entries");
  return (
    <Card
      title="Who did what"
      hint="Each time someone moved, stopped or watched the robot, or changed who may."
      class="narrow"
    >
      <Rows from={log} items={log.value} empty="Nothing has been recorded yet.">
        {({ id, at, who, role, action, detail }) => (
          <Row
            key={id}
            title={`${who} ${ACTIONS[action] ?? action.replaceAll("_", " ")}`}
            detail={[role && capital(role), detail].filter(Boolean).join(" · ")}
          >
            <time class="quiet" dateTime={at}>
              {capital(when(at))}
            </time>
          </Row>
        )}
      </Rows>
    </Card>
  );
}
