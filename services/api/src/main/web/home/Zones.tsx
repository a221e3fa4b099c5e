import { useEffect, useRef, useState } from "preact/hooks";
import { zoneInWords } from "../map/describe";
import { HomeMap } from "../map/HomeMap";
import { useSurroundings } from "../map/surroundings";
import { About, Confirm } from "../parts/Form";
import { Icon } from "../parts/Icon";
import { Card, Row, Rows } from "../parts/Page";
import { capital } from "../parts/words";
import { path } from "../server/api";
import { useGet } from "../server/loading";
import type { Zone } from "../server/types";
import { useHome } from "../shell/home";
import { ZoneEditor } from "./ZoneEditor";

export function Zones() {
  const { api, home, can, tell } = useHome();
  const { around, map } = useSurroundings(5000);
  const zones = useGet<{ zones: Zone[] }>(api, `${home}/zones`, 5000);
  const placed = around?.map.bearings === "known";
  const [editing, setEditing] = useState<{ zone?: Zone }>();
  const add = useRef<HTMLButtonElement>(null);
  const edited = useRef(false);
  useEffect(() => {
    if (!editing && edited.current) add.current?.focus();
    edited.current = true;
  }, [editing]);

  const done = () => {
    setEditing(undefined);
    map.reload();
    zones.reload();
  };
  if (editing && around) return <ZoneEditor zone={editing.zone} around={around} done={done} />;
  const remove = async (zone: Zone) => {
    await api.send("DELETE", home + path`/zones/${zone.id}`);
    map.reload();
    zones.reload();
    tell("The zone is removed.");
  };
  return (
    <div class="split">
      <Card
        title="Where the robot must not go"
        hint="Mark stairs, loose rugs and glass. The camera can miss all three."
      >
        <Rows from={zones} items={zones.value?.zones} empty="No zone has been drawn yet.">
          {(zone) => (
            <Row
              key={zone.id}
              title={zone.name}
              detail={capital(zone.kind) + (placed ? ` · ${zoneInWords(zone, around)}` : "")}
            >
              {can("care") && placed && (
                <>
                  <button class="plain small" onClick={() => setEditing({ zone })}>
                    Edit
                    <About what={zone.name} />
                  </button>
                  <Confirm
                    label="Remove"
                    about={zone.name}
                    warning="The robot may then drive, and lead someone, through this place."
                    run={() => remove(zone)}
                  />
                </>
              )}
            </Row>
          )}
        </Rows>
        {can("care") && placed && (
          <button ref={add} onClick={() => setEditing({})}>
            <Icon name="plus" />
            Draw a zone
          </button>
        )}
      </Card>
      <Card title="Map">
        {around && (
          <HomeMap
            scene={{
              ...around.map,
              things: around.things,
              robot: around.map.robot.pose,
              heat: [],
              trail: [],
              route: [],
              finds: [],
            }}
          />
        )}
      </Card>
    </div>
  );
}
