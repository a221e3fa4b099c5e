-- The request as it was understood, so that "go on" can take a search up again after a restart.
-- It is JSON, kept as text because jsonb refuses some characters that a user can send.
alter table search add column search_order text;
