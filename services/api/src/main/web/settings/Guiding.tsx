import { useEffect } from "preact/hooks";
import { Choices, Form, Select } from "../parts/Form";
import { Card, Waiting } from "../parts/Page";
import { useHome } from "../shell/home";

const SPEEDS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6];
const RATES = [0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4];

/** Offers the usual steps, and the present value if it lies between them. */
const steps = (usual: number[], present: number, words: (value: number) => string) =>
  [...new Set([...usual, present])]
    .sort((a, b) => a - b)
    .map((value): [string, string] => [String(value), words(value)]);

export function Guiding() {
  const { api, home, settings, units, tell } = useHome();
  useEffect(settings.reload, []);
  if (!settings.value) return <Waiting on={settings} />;
  const { mode, detail, speedMetresPerSecond, speechRate } = settings.value;
  const save = async ({ speed, rate, ...choices }: Record<string, string>) => {
    await api.send("PATCH", `${home}/settings`, {
      ...choices,
      speedMetresPerSecond: Number(speed),
      speechRate: Number(rate),
    });
    settings.reload();
    tell("Saved.");
  };
  return (
    <Card title="How the robot guides" hint="These hold for the whole home, on every phone." class="narrow">
      <Form action="Save" submit={save}>
        <div class="halves">
          <Choices
            legend="Searching"
            name="mode"
            type="radio"
            options={[
              ["scout", "Robot alone first", "The person stays seated, and is then led straight there."],
              ["together", "Together", "The person holds the handle throughout."],
            ]}
            chosen={[mode]}
          />
          <Choices
            legend="How much it says"
            name="detail"
            type="radio"
            options={[
              ["brief", "Brief", "A word or two."],
              ["normal", "Normal", "Short sentences."],
              ["full", "Full", "Also which way to step, and where it has looked."],
            ]}
            chosen={[detail]}
          />
        </div>
        <div class="thirds">
          <Select
            label="Walking speed"
            name="speed"
            options={steps(
              SPEEDS,
              speedMetresPerSecond,
              (speed) => `${units.length(speed)} a second${speed === 0.4 ? " (usual)" : ""}`,
            )}
            chosen={String(speedMetresPerSecond)}
          />
          <Select
            label="Speaking speed"
            name="rate"
            options={steps(RATES, speechRate, (rate) => (rate === 1 ? "Normal" : `${rate} times`))}
            chosen={String(speechRate)}
          />
          <Select
            label="Distances"
            name="units"
            options={[
              ["metres", "Metres"],
              ["feet", "Feet"],
            ]}
            chosen={units.name}
          />
        </div>
      </Form>
    </Card>
  );
}
