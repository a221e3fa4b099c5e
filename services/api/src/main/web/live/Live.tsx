import { HomeMap } from "../map/HomeMap";
import { MapInWords } from "../map/MapInWords";
import { useSurroundings } from "../map/surroundings";
import { Card, Waiting } from "../parts/Page";
import { useHome } from "../shell/home";
import { Ask, useSay } from "./Ask";
import { Camera } from "./Camera";
import { Conversation } from "./Conversation";
import { SearchCard } from "./SearchCard";

export function Live() {
  const { can } = useHome();
  const { around, map } = useSurroundings(500);
  const say = useSay();
  return (
    <div class="split map-second">
      <div class="stack">
        {can("drive") && (
          <div class="card">
            <Ask label="What should the robot find?" hint="Try “find my keys and my mug”. Escape stops." say={say} />
          </div>
        )}
        <SearchCard say={say} />
      </div>
      <Card title="Map">
        {around ? (
          <>
            <HomeMap
              scene={{
                ...around.map,
                things: around.things,
                robot: around.map.robot.pose,
                person: around.map.robot.person,
              }}
            />
            <MapInWords around={around} />
          </>
        ) : (
          <Waiting on={map} />
        )}
      </Card>
      <div class="stack">
        <Conversation announces />
        {can("care") && <Camera />}
      </div>
    </div>
  );
}
