-- The user's corrections to the columns of a kind of table, for the next file with the same headings.
CREATE TABLE import_mappings (
  kind TEXT NOT NULL CHECK (kind IN ('results', 'tenders')),
  signature TEXT NOT NULL,
  -- JSON: the role of each corrected column, by its letter.
  mapping TEXT NOT NULL,
  PRIMARY KEY (kind, signature)
) STRICT;
