-- The bid history, shared by all portfolios.

CREATE TABLE history_state (
  only_row INTEGER PRIMARY KEY CHECK (only_row = 1),
  -- Drawn anew at each change. A counter would repeat after a backup is restored.
  revision TEXT NOT NULL,
  -- Whether the made-up sample is shown in place of the real results. The sample itself is never stored.
  sample INTEGER NOT NULL,
  -- The owners' estimates ÷ ours, as the user states it.
  owner_ratio REAL
) STRICT;

INSERT INTO history_state VALUES (1, 'new', 0, NULL);

CREATE TABLE history_imports (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  label TEXT NOT NULL,
  imported_at TEXT NOT NULL,
  -- Of the tenders read, so that the same ones are known in any kind of file.
  digest TEXT NOT NULL UNIQUE,
  -- Whether its estimates are the firm's own, and not the owner's.
  own_estimates INTEGER NOT NULL DEFAULT 0
) STRICT;

-- One row for each real tender, however many sources speak of it.
CREATE TABLE past_tenders (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  -- Deleted by hand. Kept, so that it can come back and so that saving a portfolio does not bring it back.
  removed INTEGER NOT NULL DEFAULT 0
) STRICT;

-- What one source says of one tender. Undoing a source removes only its own records.
CREATE TABLE tender_records (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  tender_id INTEGER NOT NULL REFERENCES past_tenders (id) ON DELETE CASCADE,
  -- import, hand, outcome or correction
  source TEXT NOT NULL,
  import_id INTEGER REFERENCES history_imports (id) ON DELETE CASCADE,
  -- An outcome outlives its portfolio.
  portfolio_id INTEGER REFERENCES portfolios (id) ON DELETE SET NULL,
  number TEXT NOT NULL,
  date TEXT,
  estimate REAL,
  our_estimate REAL,
  name TEXT,
  client TEXT,
  work_type TEXT,
  -- won or lost
  fared TEXT,
  -- Derived, to find other records of the same tender.
  number_key TEXT NOT NULL,
  lowest REAL
) STRICT;

CREATE INDEX records_by_tender ON tender_records (tender_id);
CREATE INDEX records_by_import ON tender_records (import_id);
CREATE INDEX records_by_portfolio ON tender_records (portfolio_id) WHERE portfolio_id IS NOT NULL;
CREATE INDEX records_by_number ON tender_records (number_key, date);
CREATE INDEX records_by_date ON tender_records (date, lowest);
CREATE INDEX own_records_by_date ON tender_records (date) WHERE import_id IS NULL;

CREATE TABLE past_bids (
  record_id INTEGER NOT NULL REFERENCES tender_records (id) ON DELETE CASCADE,
  position INTEGER NOT NULL,
  bidder TEXT NOT NULL,
  amount REAL NOT NULL,
  flag TEXT,
  ours INTEGER NOT NULL,
  -- The user's word on whether the bid counts. NULL leaves it to the flag.
  included INTEGER,
  PRIMARY KEY (record_id, position)
) STRICT, WITHOUT ROWID;

-- Bids keep their spelling, so a merge can always be undone.
CREATE TABLE bidder_notes (
  name_key TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  merged_into TEXT,
  us INTEGER NOT NULL DEFAULT 0
) STRICT;

-- Suggested merges that the user turned down.
CREATE TABLE distinct_bidders (
  first TEXT NOT NULL,
  second TEXT NOT NULL,
  PRIMARY KEY (first, second)
) STRICT;

CREATE TABLE finished_jobs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  estimated REAL NOT NULL,
  actual REAL NOT NULL
) STRICT;
