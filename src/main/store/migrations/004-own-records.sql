-- Records as firms keep them, and what a firm's own curve needs to know.

-- Our usual markup, as the user states it: where a bid of ours has no estimate, that is the bid ÷ (1 + this).
ALTER TABLE history_state ADD COLUMN usual_markup REAL;
-- 0 until the firm's own records have been matched to the imported ones by today's rules.
ALTER TABLE history_state ADD COLUMN linked INTEGER NOT NULL DEFAULT 0;
UPDATE history_state SET linked = NOT EXISTS (SELECT 1 FROM tender_records);

ALTER TABLE tender_records ADD COLUMN region TEXT;
-- A JSON list of names.
ALTER TABLE tender_records ADD COLUMN plan_holders TEXT;
-- Whether the bids are the whole field, or partial: only the winner's and ours, say. NULL leaves it to the fit.
ALTER TABLE tender_records ADD COLUMN field TEXT;

-- A result recorded with at most one rival's price says nothing of how many bid.
UPDATE tender_records SET field = 'partial'
WHERE (source = 'outcome' OR fared IS NOT NULL)
  AND (SELECT count(*) FROM past_bids WHERE record_id = tender_records.id AND NOT ours) < 2;
