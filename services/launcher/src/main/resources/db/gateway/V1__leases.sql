-- A gateway commands a robot only while its row names that gateway and has not run out.
create table lease (
  home text not null,
  robot text not null,
  holder uuid not null,
  ends_at timestamptz not null,
  primary key (home, robot)
);
