import { neighboursOf } from "../map/floor";
import { HomeMap } from "../map/HomeMap";
import { useSurroundings } from "../map/surroundings";
import { Field, Form, Reveal } from "../parts/Form";
import { Card, Row, Rows } from "../parts/Page";
import { capital, listed, roomName } from "../parts/words";
import { path } from "../server/api";
import type { LiveMap, Room } from "../server/types";
import { useHome } from "../shell/home";

function opensTo({ floor, roomCells, rooms }: LiveMap, room: Room): string {
  const neighbours = floor && roomCells ? neighboursOf(floor, roomCells, room.mark) : [];
  const names = rooms.flatMap((other, i) => (neighbours.includes(other.mark) ? [roomName(other, i)] : []));
  return names.length > 0 ? `Opens to ${listed(names)}` : "";
}

export function Rooms() {
  const { api, home, units, can, tell } = useHome();
  const { around, map } = useSurroundings(5000);
  const value = around?.map;
  const rename = async (room: Room, name = "") => {
    await api.send("PATCH", home + path`/rooms/${room.id}`, { name, centre: room.centre });
    map.reload();
    tell(`The room is now called ${name}.`);
  };
  return (
    <div class="split">
      <Card
        title="Rooms found so far"
        hint="Give each room the name that the family uses, so that the robot uses it too."
      >
        <Rows from={map} items={value?.rooms} empty="No room has been mapped yet. Rooms appear as the robot searches.">
          {(room, i) => (
            <Row
              key={room.id}
              title={capital(roomName(room, i))}
              detail={[
                units.area(room.squareMetres),
                !room.name && room.type && "The robot’s guess",
                value && opensTo(value, room),
              ]
                .filter(Boolean)
                .join(" · ")}
            >
              {can("edit") && (
                <Reveal label="Rename" about={roomName(room, i)}>
                  {(close) => (
                    <Form action="Save" cancel={close} submit={({ name }) => rename(room, name).then(close)}>
                      <Field
                        label="Name of the room"
                        name="name"
                        defaultValue={room.name ?? room.type ?? ""}
                        required
                        takesFocus
                      />
                    </Form>
                  )}
                </Reveal>
              )}
            </Row>
          )}
        </Rows>
      </Card>
      <Card title="Map">
        {value && (
          <HomeMap
            scene={{
              floor: value.floor,
              bearings: value.bearings,
              roomCells: value.roomCells,
              rooms: value.rooms,
              robot: value.robot.pose,
            }}
          />
        )}
      </Card>
    </div>
  );
}
