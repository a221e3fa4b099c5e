-- Few of a search's events carry a result. Lists and the CSV export need not read the others.
create index on event (search_id, id) where body -> 'result' <> 'null';
