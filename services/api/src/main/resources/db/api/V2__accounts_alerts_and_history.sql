create table person (
  id            uuid primary key,
  home          text not null,
  username      text not null,
  name          text not null,
  role          text not null,
  -- It begins with the name of its scheme.
  password_hash text not null,
  created_at    timestamptz not null default clock_timestamp(),
  unique (username, home)
);

-- People sign in now, so the page has no tokens of its own.
delete from token where purpose = 'PAGE';
alter table token
  add id           uuid not null unique default gen_random_uuid(),
  -- Null for a token made on the command line, which opens the one home that the server runs.
  add home         text,
  add person_id    uuid references person on delete cascade,
  add name         text not null default 'Command line',
  add scopes       text not null default 'READ,DRIVE,EDIT',
  add expires_at   timestamptz,
  add last_used_at timestamptz;

-- A secret that lets someone in once: a link for a person, or a code for a phone.
create table invitation (
  id         uuid primary key,
  sha256     text not null unique,
  kind       text not null,
  home       text not null,
  role       text not null,
  name       text,
  made_by    uuid references person on delete cascade,
  expires_at timestamptz not null
);

create table audit (
  id     bigint generated always as identity primary key,
  home   text not null,
  at     timestamptz not null,
  who    text not null,
  role   text not null,
  action text not null,
  robot  text,
  detail text
);
create index on audit (home, id);

create table alert (
  id              uuid primary key,
  home            text not null,
  kind            text not null,
  robot           text not null,
  search_id       uuid,
  text            text not null,
  raised_at       timestamptz not null,
  acknowledged_at timestamptz,
  acknowledged_by text
);
create index on alert (home, raised_at, id);

create table settings (
  home                    text primary key,
  mode                    text not null,
  detail                  text not null,
  units                   text not null,
  speed_metres_per_second double precision not null,
  speech_rate             double precision not null
);

alter table event add type text not null default 'speech';
create index on event (home, id);

alter table search
  add kind     text not null default 'search',
  add asked_by text;
create index on search (home, started_at, id);

create table track (
  search_id uuid primary key references search on delete cascade,
  -- The track as version 1 of the API sends it.
  body      jsonb not null
);

create table zone (
  id         uuid primary key,
  home       text not null,
  -- The zone as version 1 of the API sends it.
  body       jsonb not null,
  created_at timestamptz not null default clock_timestamp()
);

create table webhook (
  id              uuid primary key,
  home            text not null,
  url             text not null,
  topics          text not null,
  -- It signs each delivery, so it cannot be kept as a hash.
  secret          text not null,
  created_at      timestamptz not null default clock_timestamp(),
  last_attempt_at timestamptz,
  last_outcome    text
);

create table delivery (
  id         uuid primary key default gen_random_uuid(),
  webhook_id uuid not null references webhook on delete cascade,
  body       text not null,
  attempts   int not null default 0,
  due_at     timestamptz not null default clock_timestamp()
);
create index on delivery (webhook_id, due_at);

create table idempotent_reply (
  -- Of the token's id and the client's key.
  key_sha256     text primary key,
  home           text not null,
  request_sha256 text not null,
  status         int not null,
  location       text,
  body           text not null,
  created_at     timestamptz not null default clock_timestamp()
);
