-- AUTOINCREMENT, so that a new portfolio never takes the id of a purged one.
CREATE TABLE portfolios (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  -- Copied from the document, so that the list parses none.
  name TEXT NOT NULL,
  currency TEXT NOT NULL,
  open_tenders INTEGER NOT NULL,
  open_estimates REAL NOT NULL,
  updated_at TEXT NOT NULL,
  deleted_at TEXT,
  -- The portfolio file's JSON.
  document TEXT NOT NULL
) STRICT;

CREATE TABLE versions (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  portfolio_id INTEGER NOT NULL REFERENCES portfolios (id) ON DELETE CASCADE,
  name TEXT NOT NULL,
  created_at TEXT NOT NULL,
  document TEXT NOT NULL
) STRICT;

CREATE INDEX versions_by_portfolio ON versions (portfolio_id);
