-- A home's map and scene graph name each other's parts, so they are one value and change together.
create table home (
  name text primary key,
  revision bigint not null,
  -- The versioned file that "openguide home export" writes. Null once the home is erased.
  file bytea
);

-- It is compressed already.
alter table home alter column file set storage external;

-- Each save leaves a dead copy of the file behind, so those are cleared long before they add up.
alter table home set (
  autovacuum_vacuum_threshold = 5,
  toast.autovacuum_vacuum_threshold = 50,
  toast.autovacuum_vacuum_scale_factor = 0
);
