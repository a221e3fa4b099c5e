create table token (
  sha256     text primary key,
  purpose    text not null,
  created_at timestamptz not null default clock_timestamp()
);

create table search (
  id         uuid primary key,
  home       text not null,
  robot      text not null,
  simulated  boolean not null,
  text       text not null,
  labels     text[] not null,
  any_of     boolean not null,
  state      text not null,
  started_at timestamptz not null,
  ended_at   timestamptz
);
create index on search (home, robot, started_at);

create table event (
  id        bigint primary key,
  home      text not null,
  robot     text not null,
  search_id uuid references search on delete cascade,
  -- The event as version 1 of the API sends it.
  body      jsonb not null
);
create index on event (search_id, id);
