import { useEffect, useState } from "preact/hooks";
import { Confirm, Field, Form } from "../parts/Form";
import { Card, Row, Rows } from "../parts/Page";
import { count, when } from "../parts/words";
import { LONG_PATIENCE_MILLIS, Mistake, path } from "../server/api";
import { useGet } from "../server/loading";
import { useHome } from "../shell/home";

const MOST_PHOTOS = 20;

interface Taught {
  name: string;
  photos: number;
  taughtAt: string;
}

interface Lesson {
  name: string;
  photos: number;
  advice: string[];
}

export function Teach() {
  const { api, home, tell } = useHome();
  const taught = useGet<{ taught: Taught[] }>(api, `${home}/taught`);
  const [previews, setPreviews] = useState<{ name: string; address: string }[]>([]);
  const [lesson, setLesson] = useState<Lesson>();
  useEffect(() => () => previews.forEach(({ address }) => URL.revokeObjectURL(address)), [previews]);

  const choose = (files: File[]) =>
    setPreviews(files.slice(0, MOST_PHOTOS).map((file) => ({ name: file.name, address: URL.createObjectURL(file) })));
  const teach = async (_: unknown, data: FormData) => {
    setLesson(undefined);
    if (data.getAll("photos").length > MOST_PHOTOS) throw new Mistake(`Choose at most ${MOST_PHOTOS} photos.`);
    setLesson(await api.send<Lesson>("POST", `${home}/taught`, data, { patienceMillis: LONG_PATIENCE_MILLIS }));
    setPreviews([]);
    taught.reload();
  };
  const forget = async (name: string) => {
    await api.send("DELETE", home + path`/taught?name=${name}`);
    setLesson(undefined);
    taught.reload();
    tell("Forgotten.");
  };
  return (
    <div class="halves">
      <Card
        title="Teach a thing from photos"
        hint="For something the robot does not know, or to tell one mug from another."
      >
        <Form action="Teach" working="Learning. This can take a minute…" submit={teach} clears>
          <Field label="Name" hint="As it will be asked for, such as “pill box”." name="name" required />
          <Field
            label="Photos"
            hint="About five, from different sides, with the thing large and in the middle."
            name="photos"
            type="file"
            accept="image/jpeg,image/png"
            onChange={(event) => choose([...(event.currentTarget.files ?? [])])}
            multiple
            required
          />
          {previews.length > 0 && (
            <div class="photos">
              {previews.map(({ name, address }) => (
                <img key={address} src={address} alt={name} />
              ))}
            </div>
          )}
        </Form>
        <div role="status">
          {lesson && (
            <p class="note">
              Learned “{lesson.name}” from {count(lesson.photos, "photo")}. {lesson.advice.join(" ")}
            </p>
          )}
        </div>
      </Card>
      <Card title="Taught so far">
        <Rows from={taught} items={taught.value?.taught} empty="Nothing has been taught yet.">
          {({ name, photos, taughtAt }) => (
            <Row key={name} title={name} detail={`${count(photos, "photo")} · ${when(taughtAt)}`}>
              <Confirm
                label="Forget"
                about={name}
                warning="To undo this you would have to teach it again."
                run={() => forget(name)}
              />
            </Row>
          )}
        </Rows>
      </Card>
    </div>
  );
}
