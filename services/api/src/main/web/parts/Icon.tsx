const STROKES = {
  live: "M12 21s7-6.2 7-11.2a7 7 0 0 0-14 0C5 14.8 12 21 12 21zM9.6 9.8a2.4 2.4 0 1 0 4.8 0a2.4 2.4 0 1 0-4.8 0",
  talk: "M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zM5.5 11a6.5 6.5 0 0 0 13 0M12 17.5V21",
  alerts: "M4.5 17h15l-1.7-2.8V9.5a5.8 5.8 0 0 0-11.6 0v4.7zM10 20.5h4",
  history: "M3.5 12a8.5 8.5 0 1 0 17 0a8.5 8.5 0 1 0-17 0M12 7.5V12l3 2",
  home: "M4 10.5l8-6.5l8 6.5V20h-5.5v-5.5h-5V20H4z",
  people:
    "M6 8a3.2 3.2 0 1 0 6.4 0A3.2 3.2 0 1 0 6 8M3 20a6.2 5.5 0 0 1 12.4 0M16 5a3.2 3.2 0 0 1 0 6M18 15a5.5 5.5 0 0 1 3 5",
  integrations: "M9 3v4M15 3v4M6 7h12v4a6 6 0 0 1-12 0zM12 17v4",
  settings:
    "M4 7h9M18 7h2M4 17h2M11 17h9M13 7a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0M6 17a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0",
  menu: "M4 7h16M4 12h16M4 17h16",
  stop: "M8.5 3.5h7l5 5v7l-5 5h-7l-5-5v-7zM8.5 12h7",
  battery: "M3 8h15v8H3zM21 11v2",
  link: "M3.5 10a12 12 0 0 1 17 0M7 13.5a7 7 0 0 1 10 0M11.5 18h1",
  found: "M5.5 12.5l4.2 4.2l8.8-9.2",
  missed: "M7 7l10 10M17 7L7 17",
  looking: "M4.5 10.5a6 6 0 1 0 12 0a6 6 0 1 0-12 0M15 15l5 5",
  camera: "M3 7h12v10H3zM15 11l6-3v8l-6-3",
  download: "M12 4v11M7.5 10.5L12 15l4.5-4.5M5 20h14",
  play: "M8 5.5v13l10-6.5z",
  pause: "M8.5 6v12M15.5 6v12",
  plus: "M12 6v12M6 12h12",
  minus: "M6 12h12",
};

export type IconName = keyof typeof STROKES;

/** Always decoration: the words beside it carry the meaning. */
export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={STROKES[name]} />
    </svg>
  );
}
